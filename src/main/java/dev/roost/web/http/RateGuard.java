package dev.roost.web.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/** Refuses a caller who asks too often: an account, or for a stranger an address. */
@ApplicationScoped
class RateGuard {
    /** Quarkus authenticates at 200 and authorises at 100. */
    private static final int ONCE_THE_CALLER_IS_KNOWN = 150;
    /** A page loads its scripts by the hundred, and a probe that is refused would have the server restarted. */
    private static final List<String> FREE = List.of("/static/", "/webjars/", "/q/health");

    private final RequestRates rates;
    private final Site site;

    RateGuard(RequestRates rates, Site site) {
        this.site = site;
        this.rates = rates;
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, ONCE_THE_CALLER_IS_KNOWN);
    }

    private void check(RoutingContext context) {
        try {
            if (FREE.stream().noneMatch(context.normalizedPath()::startsWith)) {
                rates.count(caller(context));
            }
        } catch (BusyException e) {
            context.response().putHeader("Retry-After", e.retryAfter());
            Problem.of(429, String.valueOf(e.getMessage())).refuse(context);
            return;
        }
        context.next();
    }

    private String caller(RoutingContext context) {
        return context.user() instanceof QuarkusHttpUser user
                        && !user.getSecurityIdentity().isAnonymous()
                ? "account " + user.getSecurityIdentity().getPrincipal().getName()
                : "address " + site.client(context.request());
    }
}
