package dev.roost.web.api;

import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.regions.RegionImport;
import dev.roost.missions.regions.StoredRegion;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.MissingException;
import dev.roost.roads.GeofabrikSource;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for regions to be added, which any worker may then do, and removes them. */
@ApplicationScoped
class RegionImports {
    private final MissionQueries missions;
    private final GeofabrikSource geofabrik;

    RegionImports(MissionQueries missions, GeofabrikSource geofabrik) {
        this.missions = missions;
        this.geofabrik = geofabrik;
    }

    /** Returns once the file is in the database. */
    RegionState upload(String name, Path uploaded) {
        return queued(name, RegionImport.queue(name, uploaded));
    }

    RegionState download(String geofabrikName, @Nullable String ownName) {
        GeofabrikSource.Extract extract = geofabrik.resolve(geofabrikName);
        String name = ownName == null ? extract.regionName() : ownName;
        return queued(name, RegionImport.queue(name, extract));
    }

    /** Dismisses a failed import if there is one, which leaves any region it was to replace; else deletes. */
    void remove(String name) {
        Optional<RegionImport> order = RegionImport.all().stream()
                .filter(one -> one.name().equals(name))
                .findFirst();
        if (order.isPresent()) {
            order.filter(one -> one.failure() != null)
                    .orElseThrow(() -> stillImporting(name))
                    .delete();
        } else if (StoredRegion.named(name).isEmpty() || !StoredRegion.delete(name, () -> requireUnused(name))) {
            throw MissingException.region(name);
        }
    }

    private void requireUnused(String name) {
        long users = missions.countIn(name);
        if (users > 0) {
            throw new ConflictException("the region \"" + name + "\" is used by "
                    + (users == 1 ? "a mission; delete that" : users + " missions; delete them") + " first");
        }
    }

    private static RegionState queued(String name, boolean wasFree) {
        if (!wasFree) {
            throw stillImporting(name);
        }
        return RegionState.importing(name, RegionImport.WAITING);
    }

    private static ConflictException stillImporting(String name) {
        return new ConflictException("the region \"" + name + "\" is still being imported; wait until that ends");
    }
}
