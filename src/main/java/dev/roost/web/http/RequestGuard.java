package dev.roost.web.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/**
 * Stands before every route. A server on loopback may have no log-in, so it must not be usable by the other sites open in
 * the operator's browser: these show by a foreign Origin or, after DNS rebinding, a foreign Host.
 */
@ApplicationScoped
class RequestGuard {
    private static final int BEFORE_OTHER_FILTERS = 1000;

    private final Site site;
    private final SecurityHeaders securityHeaders;

    RequestGuard(Site site, SecurityHeaders securityHeaders) {
        this.site = site;
        this.securityHeaders = securityHeaders;
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, BEFORE_OTHER_FILTERS);
    }

    /** For the requests that fail before a resource is chosen. */
    void answerWithProblems(@Observes Router router) {
        for (int status : List.of(400, 404, 405, 413, 415)) {
            router.errorHandler(status, context -> refuse(context, status));
        }
        router.route().failureHandler(context -> {
            if (context.statusCode() >= 400 && context.statusCode() < 500) {
                refuse(context, context.statusCode());
            } else {
                context.next();
            }
        });
    }

    private static void refuse(RoutingContext context, int status) {
        Problem.of(status, Problems.explain(status, context.request(), "the request is malformed"))
                .send(context);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        HostAndPort host = request.authority();
        String origin = request.getHeader("Origin");
        securityHeaders.addTo(context);
        if (!site.answersTo(host)) {
            Problem.of(403, "this server answers only to localhost, and to the name in ROOST_PUBLIC_URL if that is set")
                    .send(context);
        } else if (origin != null && !site.owns(origin, host)) {
            Problem.of(403, "pages from " + origin + " may not use this server").send(context);
        } else if (BodyLimits.declaresTooMuch(request)) {
            context.response().putHeader("Connection", "close");
            Problem.of(413, BodyLimits.refusal(request)).refuse(context);
        } else {
            context.next();
        }
    }
}
