-- A job's attempts since it last succeeded. One is counted as it begins, so a server that dies leaves its count behind.
alter table planning_job
    add attempts   integer not null default 0,
    add unfinished integer not null default 0, -- those that never came back
    add last_error text;
alter table comparison_job
    add attempts   integer not null default 0,
    add unfinished integer not null default 0,
    add last_error text;
alter table import_job
    add attempts   integer not null default 0,
    add unfinished integer not null default 0,
    add last_error text;

-- A position and a battery come in separate messages, so each has a time of its own. at_s is that of the last word.
alter table telemetry
    add position_at_s double precision,
    add battery_at_s  double precision;
update telemetry
set position_at_s = case when at is not null then at_s end, battery_at_s = case when battery is not null then at_s end;

-- Readings have a topic of their own, so that they wake streams and not searches.
create function announce_telemetry() returns trigger language plpgsql as $$
begin
    perform pg_notify('roost', 'telemetry:' || new.mission_id);
    return null;
end $$;
drop trigger announce on telemetry;
create trigger announce after insert or update on telemetry for each row execute function announce_telemetry();
