package dev.roost.web.access;

import dev.roost.web.accounts.Role;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;

/** Holds every request to the {@link Rules}, before any route sees it or its body is read. */
@Singleton
final class AccessPolicy implements HttpSecurityPolicy {
    private static final String CSRF_HEADER = "Roost-CSRF-Token";

    private final SingleSignOn singleSignOn;
    private final StreamWatch streams;

    AccessPolicy(SingleSignOn singleSignOn, StreamWatch streams) {
        this.singleSignOn = singleSignOn;
        this.streams = streams;
    }

    @Override
    public Uni<CheckResult> checkPermission(
            RoutingContext context, Uni<SecurityIdentity> identity, AuthorizationRequestContext blocking) {
        return identity.map(known -> new CheckResult(permits(context, known)));
    }

    /** False has the caller log in. One who has, and still may not, is told why. */
    private boolean permits(RoutingContext context, SecurityIdentity identity) {
        if (singleSignOn.handles(context)) {
            return !identity.isAnonymous();
        }
        String method = context.request().method().name();
        Role needed = Rules.leastRole(method, context.normalizedPath()).orElse(null);
        if (needed == null) {
            return true;
        }
        Caller caller = Caller.of(identity);
        Role role = caller.role();
        if (role == null) {
            return false;
        }
        if (!role.includes(needed)) {
            String who = caller.hasSession() ? "you are " : "this token acts as ";
            throw new RefusedException(
                    403, "only " + needed.withArticle() + " may do this, and " + who + role.withArticle());
        }
        if (!Rules.isRead(method)) {
            requireCsrfToken(context, caller);
        }
        streams.watchIfStream(context, caller.credential(), needed);
        return true;
    }

    /** A browser sends its cookie whichever site asks it to. It never sends an API token unasked. */
    private static void requireCsrfToken(RoutingContext context, Caller caller) {
        String expected = caller.csrfToken();
        String given = Objects.requireNonNullElse(context.request().getHeader(CSRF_HEADER), "");
        if (expected != null
                && !MessageDigest.isEqual(
                        expected.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
            throw new RefusedException(
                    403, "a change made with a session needs the csrfToken of /api/session in " + CSRF_HEADER);
        }
    }
}
