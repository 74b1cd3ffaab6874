-- The plan that a crew had in hand tells what a drone in the air is really flying to.
alter table report
    add column seen_version integer, -- null where it was not kept
    add column replaced boolean not null default false; -- whether the latest plan had another stop or sortie there
