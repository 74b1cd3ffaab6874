-- Runs once, in a new database volume. The password passes from the superuser, who is left with the container's own
-- socket, to an ordinary role for Roost.
\getenv password POSTGRES_PASSWORD
create role roost login password :'password';
alter role postgres password null;
create database roost owner roost;
\connect roost
create extension postgis;
