-- Null for a zone that bars. Otherwise the zone starts this far above the ground, and is kept aside until the
-- mission's ceiling passes that.
alter table no_fly_zone
    add column floor_m double precision;
