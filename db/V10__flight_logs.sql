-- A flight as its log tells it, with what was made of it when the log came. The log's file is not kept.
create table flight (
    mission_id   uuid not null references mission on delete cascade,
    id           uuid not null,             -- a digest of its launch, so that a second copy is known
    ordinal      integer not null,
    log          text not null,             -- the file's name
    system_id    integer,                   -- MAVLink's
    launched_at  timestamptz,
    airborne_s   double precision not null,
    whole        boolean not null,          -- whether the log has its launch and its landing
    track        geometry(LineString, 4326) not null,
    times_s      double precision[] not null, -- of the track's points, from the launch
    heights_m    double precision[] not null, -- above the launch point
    visited      text[] not null,
    -- The sortie that it followed; all null if there is none.
    version      integer,
    stop         integer,
    drone        integer,
    sortie       integer,
    planned_s    double precision,
    planned_path geometry(LineString, 4326),
    missed       text[],
    -- What it shows of the fleet; all null unless it flew that sortie whole.
    speed_mps    double precision,
    climb_mps    double precision,
    descent_mps  double precision,
    launch_s     double precision,
    land_s       double precision,
    brake_s      double precision,
    primary key (mission_id, id)
);
