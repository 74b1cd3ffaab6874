-- What a photo's file says, and the task that it shows. The original stays with the user.
create table photo (
    mission_id     uuid not null references mission on delete cascade,
    id             uuid not null,
    tags_digest    uuid not null,
    picture_digest uuid,             -- null if the file was cut off before its picture
    name           text not null,
    camera         text not null,
    taken_at       timestamp,        -- by the camera's clock, which names no zone
    at             geometry(Point, 4326),
    problem        text,             -- why it has no position
    height_m       double precision,
    heading_deg    double precision,
    pitch_deg      double precision,
    thumbnail      bytea,
    task_id        text collate "C", -- no foreign key: the photos of a removed task are matched again
    doubtful       boolean not null default false,
    reason         text,             -- why it is doubtful, or has no task
    placed         boolean not null default false, -- a person chose task_id, and matching leaves it alone
    primary key (mission_id, id)
);
create index photo_by_task on photo (mission_id, task_id);
create index photo_by_tags on photo (mission_id, tags_digest);
