package dev.roost.web;

import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A server is ready while it reaches the database: {@link Startup} has loaded the regions before anyone can ask. */
@Readiness
@ApplicationScoped
class DatabaseReady implements HealthCheck {
    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Database").status(answers()).build();
    }

    private static boolean answers() {
        try {
            QuarkusTransaction.requiringNew().run(() -> Sql.list("select", row -> true));
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
