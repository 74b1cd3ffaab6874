package dev.roost.web.access;

import dev.roost.missions.requests.MissingException;
import dev.roost.web.accounts.ProviderAccounts;
import dev.roost.web.accounts.Role;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Turns the provider's word, which Quarkus has verified by now, into a session like any other. */
@Path(SingleSignOn.PATH)
public class SingleSignOnResource {
    private final SingleSignOn singleSignOn;
    private final ProviderAccounts accounts;
    private final SecurityIdentity identity;
    private final Cookies cookies;

    SingleSignOnResource(
            SingleSignOn singleSignOn, ProviderAccounts accounts, SecurityIdentity identity, Cookies cookies) {
        this.singleSignOn = singleSignOn;
        this.accounts = accounts;
        this.identity = identity;
        this.cookies = cookies;
    }

    @GET
    public Response finish(RoutingContext context) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            throw new MissingException("single sign-on is not set up");
        }
        withholdQuarkusSession(context);
        Optional<Role> role = singleSignOn.roleOf(identity.getRoles());
        if (role.isEmpty()) {
            accounts.remove(token.getIssuer(), token.getSubject());
            return AccountPages.redirect(SingleSignOn.NO_ROLE);
        }
        cookies.keepSession(context, accounts.logIn(token.getIssuer(), token.getSubject(), name(token), role.get()));
        return AccountPages.redirect(cookies.takeDestination(context));
    }

    /** It would be a second session, which logging out would not end. */
    private static void withholdQuarkusSession(RoutingContext context) {
        context.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith(OidcUtils.SESSION_COOKIE_NAME))
                .toList()
                .forEach(name -> context.response().removeCookies(name, true));
    }

    private static String name(JsonWebToken token) {
        return Stream.of("preferred_username", "email", "name", "sub")
                .<Object>map(token::getClaim)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .toString();
    }
}
