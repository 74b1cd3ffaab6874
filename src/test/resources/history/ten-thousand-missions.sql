-- 10,000 missions over five years. 40 districts each have 200 power lines of 100 pylons, which cross one another.
-- A mission inspects a few lines of one district. A quarter of all missions are in district 0, so each of its pylons
-- is in about 25 missions, and nearly all of their extents overlap.
select setseed(0.5);
set local maintenance_work_mem = '512MB';
set local work_mem = '256MB';

-- Indexes and foreign keys are much quicker to make afterwards.
create temporary table restore on commit drop as
select format('alter table %s drop constraint %I', conrelid::regclass, conname) as undo,
    format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as redo
from pg_constraint where conrelid in ('task'::regclass, 'visit'::regclass, 'unserved_task'::regclass)
union all
select 'drop index ' || indexrelid::regclass, pg_get_indexdef(indexrelid)
from pg_index where indrelid in ('task'::regclass, 'visit'::regclass, 'unserved_task'::regclass) and not indisprimary;
do $$ declare step text; begin for step in select undo from restore loop execute step; end loop; end $$;

-- District 1 straddles the antimeridian, and district 2 lies at 78° north.
create temporary table line on commit drop as
select district, number, lon + (random() - 0.5) * 0.3 / cosd(lat) as lon, lat + (random() - 0.5) * 0.3 as lat,
    random() * 360 as bearing
from (
    select district,
        case district when 0 then -0.7 when 1 then 180 when 2 then 15.6 else random() * 30 - 5 end as lon,
        case district when 0 then 52.6 when 1 then -16.8 when 2 then 78.2 else random() * 15 + 40 end as lat
    from generate_series(0, 39) district offset 0) districts,
    generate_series(0, 199) number;

create temporary table outing on commit drop as
select md5('mission' || n)::uuid as id, n, floor(40 * random() ^ 2.66)::int as district,
    floor(random() * 200)::int as first_line,
    case when n % 1000 = 500 then 20000 else (array[18, 45, 72, 90, 135, 180, 270, 640])[1 + n % 8] end as tasks,
    timestamptz '2021-01-01Z' + n * interval '263 min' as started_at,
    case when n % 47 < 2 then 'DRAFT' when n % 47 < 4 then 'ABORTED' else 'COMPLETED' end as status,
    case when n % 47 < 2 then null when n % 11 = 0 then 'REHEARSAL' else 'FIELD' end as mode
from generate_series(1, 10000) n;

insert into mission (id, name, status, crs, base, region, region_named, parking_listed, drones, drone_speed_mps,
    range_m, reserve, swap_s, set_up_s, truck_speed_mps, wind_speed_mps, wind_from_deg, task_count, tasks_accepted,
    revision, wanted_revision, planning_state, last_version, last_event, created_at, updated_at, mode, started_at,
    ended_at)
select id,
    (array['Routine inspection', 'Storm damage inspection', 'Vegetation survey'])[1 + n % 3] || ' WO' || 100000 + n,
    status, 'WGS84', st_point(lon - 360 * round(lon / 360), lat, 4326), 'district-' || o.district, true, true, 4, 12,
    21600, 0.2, 60, 300, 15, 0, 0, tasks, tasks, 1, 1, 'IDLE', 1, 0, started_at - interval '1 day', started_at, mode,
    case when mode is not null then started_at end,
    case when mode is not null then started_at + tasks * interval '1 min' end
from outing o join line l on (l.district, l.number) = (o.district, o.first_line);

insert into run (id, speed, clock_s, known_s, start_version, diversions, circumstances)
select id, 1, tasks * 60, 0, 1, false, '{"out": [], "losses": [], "eras": []}'
from outing where mode is not null;

insert into plan_version (id, mission_id, version, revision, reason, created_at, strategy, total_s, truck_m, drone_m,
    stops, sorties, unserved)
select id, id, 1, 1, 'Mission created', started_at, 'roost', tasks * 60, tasks * 300, tasks * 600, tasks / 20,
    tasks / 5, 0
from outing;

insert into task (mission_id, id, ordinal, at, dwell_s, arrives_s, urgent, attributes, revision)
select id, 't' || i, i, st_point(lon - 360 * round(lon / 360), lat, 4326), 30, 0, false,
    case when n % 2 = 0 then ('{"name": "Pylon ' || district || '-' || number || '-' || i % 100 || '"}')::json end, 1
from (
    select o.id, n, i, o.district, number,
        lon + i % 100 * 0.002 * sind(bearing + i % 100 / 3.0) / cosd(lat) as lon,
        lat + i % 100 * 0.002 * cosd(bearing + i % 100 / 3.0) as lat
    from outing o, generate_series(0, tasks - 1) i, line l
    where (l.district, l.number) = (o.district, (first_line + i / 100) % 200)
    order by n, i) placed;

-- A completed mission leaves one task in 50, and an aborted one its second half.
create temporary view outcome as
select t.mission_id, t.id, t.at, t.ordinal, o.n, o.mode, o.status, o.started_at,
    (t.ordinal + o.n) % 50 <> 0 and (o.status = 'COMPLETED' or t.ordinal < o.tasks / 2) as visited
from task t join outing o on o.id = t.mission_id where o.mode is not null;

insert into visit (mission_id, task_id, drone, stop, at, at_s, visited_at, rehearsed)
select mission_id, id, 1 + ordinal / 5 % 4, 1 + ordinal / 20, at, ordinal * 60, started_at + ordinal * interval '1 min',
    mode = 'REHEARSAL'
from outcome where visited;

insert into unserved_task (mission_id, task_id, at, reason, detail)
select mission_id, id, at, case status when 'ABORTED' then 'aborted' else 'out-of-range' end, 'it was not reached'
from outcome where not visited;

drop view outcome;
do $$ declare step text; begin for step in select redo from restore loop execute step; end loop; end $$;
