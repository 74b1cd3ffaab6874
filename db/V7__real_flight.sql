-- Missions from before keep their level flight.
alter table mission
    add column flight json, -- fleet.flight, as a scenario has it; null for level flight
    add column spacing_s double precision not null default 0;

alter table sortie
    add column height_m double precision[]; -- above the launch point, for each waypoint; null in level flight
