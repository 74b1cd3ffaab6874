-- A capture is stored as a scenario has it: a pattern's name, or its shots.
alter table mission
    add column capture json not null default '"none"';

alter table task
    add column capture json, -- null where it takes the mission's
    add column height_m double precision not null default 0;

-- For each waypoint; null where no drone brakes and each stays for its task's dwell.
alter table sortie
    add column brake_s double precision[],
    add column hold_s double precision[];
