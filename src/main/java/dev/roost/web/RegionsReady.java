package dev.roost.web;

import dev.roost.roads.Region;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Collectors;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Names the loaded regions in the readiness answer. {@link Startup} has loaded them before anyone can ask. */
@Readiness
@ApplicationScoped
class RegionsReady implements HealthCheck {
    private final RegionCatalog catalog;

    RegionsReady(RegionCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Regions")
                .withData("loaded", catalog.ready().stream().map(Region::name).collect(Collectors.joining(", ")))
                .up()
                .build();
    }
}
