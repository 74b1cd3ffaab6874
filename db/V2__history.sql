-- Where and when each mission's work lies, so that a search can pass over most missions without reading their tasks.
-- It only ever grows: what is too wide costs a search a little time, never a result.
create table mission_extent (
    mission_id     uuid primary key references mission on delete cascade,
    box            geometry(Polygon, 4326), -- around the base and every task; null on a plane
    first_visit_at timestamptz,
    last_visit_at  timestamptz
);
create index mission_extent_box on mission_extent using gist (box);

-- The margin keeps the box of a single point a valid polygon.
create function box_around(places box2d) returns geometry
    language sql immutable strict parallel safe
    return st_makeenvelope(
        st_xmin(places) - 1e-7, st_ymin(places) - 1e-7, st_xmax(places) + 1e-7, st_ymax(places) + 1e-7, 4326);

create function begin_extent() returns trigger language plpgsql as $$
begin
    insert into mission_extent (mission_id, box) values (new.id, box_around(box2d(on_earth(new.base))));
    return null;
end $$;
create trigger begin_extent after insert on mission for each row execute function begin_extent();

create function widen_extent() returns trigger language plpgsql as $$
begin
    update mission_extent e set box = st_envelope(st_collect(e.box, added.box))
    from (select mission_id, box_around(st_extent(on_earth(at))) as box from written group by mission_id) added
    where e.mission_id = added.mission_id and not st_covers(e.box, added.box);
    return null;
end $$;
create trigger widen_on_insert after insert on task referencing new table as written execute function widen_extent();
create trigger widen_on_update after update on task referencing new table as written execute function widen_extent();

create function lengthen_extent() returns trigger language plpgsql as $$
begin
    update mission_extent e
    set first_visit_at = least(first_visit_at, earliest), last_visit_at = greatest(last_visit_at, latest)
    from (select mission_id, min(visited_at) as earliest, max(visited_at) as latest from written group by 1) added
    where e.mission_id = added.mission_id;
    return null;
end $$;
create trigger lengthen_on_insert after insert on visit referencing new table as written
    execute function lengthen_extent();
create trigger lengthen_on_update after update on visit referencing new table as written
    execute function lengthen_extent();

insert into mission_extent
select id,
    (select box_around(st_extent(on_earth(at)))
        from (select base as at union all select at from task where mission_id = m.id) places),
    (select min(visited_at) from visit where mission_id = m.id),
    (select max(visited_at) from visit where mission_id = m.id)
from mission m;

-- Finds the part of one mission that lies in a box. A GiST index would return every mission's rows there.
create index task_by_place on task (mission_id, st_x(at), st_y(at));
create index visit_by_place on visit (mission_id, st_x(at), st_y(at));

-- Cut short, since an attribute may be longer than an index entry can be.
create function task_name(attributes json) returns text
    language sql immutable parallel safe
    return left(coalesce(attributes ->> 'name', attributes ->> 'Name', attributes ->> 'NAME'), 200);

-- An id is in the C collation, under which lower() knows only ASCII.
create index task_by_id on task (lower(id collate "default"));
create index task_by_name on task (lower(task_name(attributes))) where task_name(attributes) is not null;
