package dev.roost.web.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps a server that is only a worker from answering anything but its health and its metrics. */
@ApplicationScoped
class WorkerOnly {
    /** After the guard's look at the host, and before anyone is asked to log in. */
    private static final int PRIORITY = 900;

    void install(
            @Observes Filters filters,
            @ConfigProperty(name = "roost.serves-pages", defaultValue = "true") boolean servesPages) {
        if (!servesPages) {
            filters.register(WorkerOnly::check, PRIORITY);
        }
    }

    private static void check(RoutingContext context) {
        if (context.request().path().matches("/q/(metrics|health(/\\w+)?)")) {
            context.next();
        } else {
            Problem.of(404, "this server is only a worker; it answers /q/health and /q/metrics")
                    .send(context);
        }
    }
}
