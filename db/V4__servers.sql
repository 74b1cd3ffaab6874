-- What lets several servers share the work, and hold no state of their own.

-- db-scheduler's table, once for each queue so that each has threads of its own.
create table planning_job (
    task_name            text not null,
    task_instance        text not null, -- what the job is about: a mission's id, or an import's
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null default false,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint not null default 1,
    priority             smallint,
    primary key (task_name, task_instance)
);
create table comparison_job (like planning_job including all);
create table import_job (like planning_job including all);

create function announce_topic() returns trigger language plpgsql as $$
begin
    perform pg_notify('roost', tg_argv[0]);
    return null;
end $$;
create trigger announce after insert or update of picked on planning_job
    for each row when (not new.picked) execute function announce_topic('planning_job');
create trigger announce after insert or update of picked on comparison_job
    for each row when (not new.picked) execute function announce_topic('comparison_job');
create trigger announce after insert or update of picked on import_job
    for each row when (not new.picked) execute function announce_topic('import_job');

-- Files are cut into chunks, since an extract can be larger than any one value or any server's memory.
create table stored_file (
    id     uuid primary key,
    chunks integer not null
);
create table file_chunk (
    file_id uuid not null references stored_file on delete cascade,
    ordinal integer not null,
    content bytea not null,
    primary key (file_id, ordinal)
);

-- Each server builds its own roads and map from the OpenStreetMap file.
create table region (
    name        text collate "C" primary key,
    file_id     uuid not null references stored_file,
    fingerprint text not null, -- of the file's content
    fictional   boolean not null,
    bounds      double precision[] not null -- west, south, east, north
);

-- An import that is waiting, under way or failed. It has either an uploaded file or one to download.
create table region_import (
    name          text collate "C" primary key,
    id            uuid not null unique,
    file_id       uuid references stored_file,
    extract_path  text,
    extract_title text,
    step          text not null,
    share         double precision not null,
    failure       text
);

create table terrain_tile (
    region  text collate "C" not null references region on delete cascade,
    name    text collate "C" not null,
    file_id uuid not null references stored_file,
    primary key (region, name)
);

create trigger announce after insert or update or delete on region
    for each statement execute function announce_topic('regions');
create trigger announce after insert or update or delete on region_import
    for each statement execute function announce_topic('regions');
create trigger announce after insert or update or delete on terrain_tile
    for each statement execute function announce_topic('regions');
