package dev.roost.web.api;

import dev.roost.missions.queries.MissionQueries;
import dev.roost.web.RegionCatalog;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** Joins a mission to its region's bounds. */
@ApplicationScoped
class MissionPlaces {
    private final MissionQueries queries;
    private final RegionCatalog regions;

    MissionPlaces(MissionQueries queries, RegionCatalog regions) {
        this.queries = queries;
        this.regions = regions;
    }

    Surroundings around(UUID mission) {
        String region = queries.summary(mission).region();
        return new Surroundings(
                queries.scenario(mission),
                region == null ? null : regions.require(region).bounds());
    }
}
