package dev.roost.web.access;

import dev.roost.web.accounts.Account;
import dev.roost.web.accounts.Role;
import dev.roost.web.accounts.Sessions;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param account null for a stranger, and for everybody on an open server
 * @param role null for a stranger
 */
record Caller(
        Credential credential,
        @Nullable Account account,
        @Nullable Role role) {
    static final Caller STRANGER = new Caller(Credential.NONE, null, null);
    static final Caller ON_AN_OPEN_SERVER = new Caller(Credential.NONE, null, Role.ADMINISTRATOR);

    static Caller of(SecurityIdentity identity) {
        return Objects.requireNonNullElse(identity.getAttribute(Caller.class.getName()), STRANGER);
    }

    static Caller of(RoutingContext context) {
        return context.user() instanceof QuarkusHttpUser user ? of(user.getSecurityIdentity()) : STRANGER;
    }

    boolean may(Role needed) {
        return role != null && role.includes(needed);
    }

    boolean hasSession() {
        return credential.kind() == Credential.Kind.SESSION;
    }

    @Nullable
    String csrfToken() {
        return hasSession() ? Sessions.csrfToken(credential.secret()) : null;
    }

    SecurityIdentity identity() {
        QuarkusSecurityIdentity.Builder identity = QuarkusSecurityIdentity.builder()
                .setAnonymous(account == null)
                .setPrincipal(new QuarkusPrincipal(account == null ? "" : account.name()))
                .addAttribute(Caller.class.getName(), this);
        Stream.of(Role.values()).filter(this::may).map(Role::label).forEach(identity::addRole);
        return identity.build();
    }
}
