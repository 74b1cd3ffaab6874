-- Unlike "if not exists", this logs no warning where PostGIS is installed already.
do $$
begin
    if not exists (select from pg_extension where extname = 'postgis') then
        create extension postgis;
    end if;
end $$;

-- Positions are WGS84 (SRID 4326), or metres on a plane (SRID 0). Spatial indexes and geographic queries go through
-- this function, so a position on a plane never matches one on the Earth.
create function on_earth(shape geometry) returns geometry
    language sql immutable parallel safe
    return case when st_srid(shape) = 4326 then shape end;

-- Every writer locks the mission's row first, which orders its revisions, events and plan versions.
create table mission (
    id              uuid primary key,
    name            text not null,
    status          text not null,    -- DRAFT, RUNNING, PAUSED, COMPLETED or ABORTED
    crs             text not null,
    base            geometry(Point) not null,
    region          text,             -- whose roads the truck drives; null where it drives straight
    region_named    boolean not null, -- the scenario named the region rather than leaving it to the base
    parking_listed  boolean not null, -- the scenario lists its candidates rather than having them generated
    drones          integer not null,
    drone_speed_mps double precision not null,
    range_m         double precision not null,
    reserve         double precision not null,
    swap_s          double precision not null,
    set_up_s        double precision not null,
    max_radius_m    double precision,
    truck_speed_mps double precision,
    max_waypoints   integer,
    wind_speed_mps  double precision not null,
    wind_from_deg   double precision not null,
    task_count      integer not null,
    tasks_accepted  integer not null, -- removed ones included
    revision        bigint not null,  -- rises with every change
    wanted_revision bigint not null,  -- the last change that calls for a new plan
    broken_revision bigint not null default 0, -- the last change that a plan made without it could violate
    threshold_s     double precision not null default 600,
    locked_parking  text[] not null default '{}',
    search_number   bigint not null default 0, -- rises whenever the search must begin again
    search_s        double precision,          -- what the operator asked for; null for the server's usual
    thorough        boolean not null default false, -- the search takes any saving, whatever the threshold
    planning_state  text not null,
    planning_detail text,
    last_version    integer not null, -- 0 before the first plan
    last_event      bigint not null,
    created_at      timestamptz not null,
    updated_at      timestamptz not null,
    mode            text,             -- REHEARSAL or FIELD; null in a draft
    started_at      timestamptz,
    ended_at        timestamptz
);
create index mission_region on mission (region);

-- A started mission's clock and circumstances. Columns named _s are mission time: seconds from the start.
create table run (
    id            uuid primary key references mission on delete cascade,
    speed         double precision not null, -- mission seconds to a real one, while the clock goes
    clock_s       double precision not null, -- what the clock read at clock_at; in the end, the mission's length
    clock_at      timestamptz,               -- null while it stands still
    due_s         double precision,          -- when the server must next act; a rehearsal's clock waits there
    known_s       double precision not null, -- the latest plan knows the tasks that had arrived by then
    start_version integer not null,          -- the plan it set out with
    diversions    boolean not null,
    circumstances json not null              -- the drones that are out, and the figures that sorties were flown under
);
create index run_going on run (id) where clock_at is not null;

create table task (
    mission_id  uuid not null references mission on delete cascade,
    id          text collate "C" not null,
    ordinal     integer not null,
    at          geometry(Point) not null,
    dwell_s     double precision not null,
    arrives_s   double precision not null,
    cancelled_s double precision,
    urgent      boolean not null,
    attributes  json,            -- not jsonb, which would reorder the keys
    revision    bigint not null, -- the change that added it
    primary key (mission_id, id)
);

create table parking_rule (
    id         uuid primary key,
    mission_id uuid not null references mission on delete cascade,
    kind       text not null,
    label      text not null,
    ordinal    integer not null,
    at         geometry(Point) not null,
    radius_m   double precision not null -- 0 unless the rule forbids a circle
);
create index parking_rule_mission on parking_rule (mission_id);

create table no_fly_zone (
    id         uuid primary key,
    mission_id uuid not null references mission on delete cascade,
    label      text not null,
    ordinal    integer not null,
    margin_m   double precision not null default 20,
    rings      geometry(MultiLineString) not null -- as given, which a Polygon would refuse if left open
);
create index no_fly_zone_mission on no_fly_zone (mission_id);

-- The parts of plans. Each id is a digest of the mission and the part's content without its place in time, so all the
-- versions that have a part share one row.
create table drive (
    id         uuid primary key,
    mission_id uuid not null references mission on delete cascade,
    path       geometry not null,
    distance_m double precision not null,
    elapsed_s  double precision[] not null -- from departure to each position; empty if unknown
);
create index drive_mission on drive (mission_id);
create index drive_path on drive using gist (on_earth(path));

create table stop (
    id         uuid primary key,
    mission_id uuid not null references mission on delete cascade,
    parking    text not null,
    at         geometry(Point) not null
);
create index stop_mission on stop (mission_id);
create index stop_at on stop using gist (on_earth(at));

create table sortie (
    id         uuid primary key,
    mission_id uuid not null references mission on delete cascade,
    path       geometry(LineString) not null,
    tasks      text[] not null,            -- one for each waypoint; null where it visits none
    elapsed_s  double precision[] not null -- from launch to each waypoint
);
create index sortie_mission on sortie (mission_id);
create index sortie_path on sortie using gist (on_earth(path));

create table unserved_list (
    id         uuid primary key,
    mission_id uuid not null references mission on delete cascade,
    tasks      text[] not null,
    reasons    text[] not null,
    details    text[] not null
);
create index unserved_list_mission on unserved_list (mission_id);

create table plan_version (
    id         uuid primary key,
    mission_id uuid not null references mission on delete cascade,
    version    integer not null,
    revision   bigint not null, -- what it was planned from; several versions may share one
    cause      text not null default 'CHANGE', -- CHANGE, SEARCH, REPORT or END
    reason     text not null,
    changes    json not null default '{"finishS": 0, "stops": [], "dropped": [], "reordered": false}',
    from_s     double precision not null default 0, -- the mission time at which it took over; 0 in a draft
    urgency_cost_s double precision not null default 0,
    warnings   json not null default '[]',
    created_at timestamptz not null,
    strategy   text not null,
    total_s    double precision not null,
    truck_m    double precision not null,
    drone_m    double precision not null,
    stops      integer not null,
    sorties    integer not null,
    unserved   integer not null,
    unique (mission_id, version)
);

-- Which parts a version has, in order, and when. Arrays with the same prefix run side by side.
create table plan_schedule (
    id               uuid primary key references plan_version on delete cascade,
    drive_ids        uuid[] not null,
    drive_depart_s   double precision[] not null,
    drive_arrive_s   double precision[] not null,
    stop_ids         uuid[] not null,
    stop_arrive_s    double precision[] not null,
    stop_depart_s    double precision[] not null,
    stop_sorties     integer[] not null, -- how many of the sorties are flown from each stop
    sortie_ids       uuid[] not null,
    sortie_drones    integer[] not null,
    sortie_launch_s  double precision[] not null,
    unserved_list_id uuid not null,
    time_corrections bytea not null      -- the rounding by which each time differs from start + elapsed_s
);

-- What a crew said happened. One that is undone stays, and no longer counts.
create table report (
    mission_id uuid not null references mission on delete cascade,
    id         text not null,
    ordinal    integer not null,
    type       text not null,    -- ARRIVED, LAUNCHED, LANDED or DEPARTED
    stop       integer not null, -- from 1; 0 is the base
    drone      integer not null, -- 0 for the truck
    sortie     integer not null, -- which of the drone's sorties at that stop, from 1; 0 for the truck
    missed     text[] not null,
    at_s       double precision not null,
    planned_s  double precision not null, -- when the plan that the crew had in hand expected it
    version    integer not null,          -- the latest plan when it came
    actor      text not null,
    undone     boolean not null,
    primary key (mission_id, id)
);

-- The latest word from the truck (drone 0) and from each drone.
create table telemetry (
    mission_id uuid not null references mission on delete cascade,
    drone      integer not null,
    at_s       double precision not null,
    at         geometry(Point),
    battery    double precision,
    primary key (mission_id, drone)
);

-- A row for each task that a drone has really been to.
create table visit (
    mission_id uuid not null references mission on delete cascade,
    task_id    text collate "C" not null,
    drone      integer not null,
    stop       integer not null,
    at         geometry(Point) not null,
    at_s       double precision not null,
    visited_at timestamptz not null, -- in a rehearsal, when the clock passed it, give or take a few seconds
    rehearsed  boolean not null,
    primary key (mission_id, task_id)
);
create index visit_at on visit using gist (on_earth(at));

-- A row for each task that an ended mission never visited.
create table unserved_task (
    mission_id uuid not null references mission on delete cascade,
    task_id    text collate "C" not null,
    at         geometry(Point) not null,
    reason     text not null,
    detail     text not null,
    primary key (mission_id, task_id)
);

-- The last comparison of strategies and fleet sizes.
create table comparison (
    mission_id uuid primary key references mission on delete cascade,
    job        uuid not null,
    seconds    double precision not null, -- for each of its runs
    scenario   json,                      -- what it plans; null once it has ended
    content    json not null
);

create table mission_event (
    mission_id uuid not null references mission on delete cascade,
    id         bigint not null, -- 1, 2, 3… in each mission, in the order of commit
    at         timestamptz not null default clock_timestamp(),
    mission_s  double precision, -- null in a draft
    actor      text not null default 'roost',
    name       text not null,
    data       jsonb not null,
    primary key (mission_id, id)
);

-- PostgreSQL delivers a notification only when its transaction commits.
create function announce_event() returns trigger language plpgsql as $$
begin
    perform pg_notify('roost', new.mission_id::text);
    return null;
end $$;
create trigger announce after insert on mission_event for each row execute function announce_event();
create trigger announce after insert or update on telemetry for each row execute function announce_event();

create function announce_deletion() returns trigger language plpgsql as $$
begin
    perform pg_notify('roost', old.id::text);
    return null;
end $$;
create trigger announce after delete on mission for each row execute function announce_deletion();

create function keep_event() returns trigger language plpgsql as $$
begin
    if tg_op = 'UPDATE' or exists (select from mission where id = old.mission_id) then
        raise exception 'mission_event is append-only: events go only with their mission';
    end if;
    return old;
end $$;
create trigger append_only before update or delete on mission_event for each row execute function keep_event();

create table idempotent_request (
    scope       text not null,
    key         text not null,
    fingerprint uuid not null,
    mission_id  uuid not null references mission on delete cascade,
    answer      json not null,
    created_at  timestamptz not null default now(),
    primary key (scope, key)
);
create index idempotent_request_mission on idempotent_request (mission_id);

-- Things done once in the life of a database, such as offering the demo.
create table milestone (
    name       text primary key,
    reached_at timestamptz not null default now()
);
