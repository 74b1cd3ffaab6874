package dev.roost.web.access;

import dev.roost.formats.JsonValue;
import dev.roost.web.accounts.Account;
import dev.roost.web.accounts.Logins;
import dev.roost.web.accounts.NewSession;
import dev.roost.web.accounts.Role;
import dev.roost.web.accounts.Sessions;
import dev.roost.web.http.Site;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Logging in and out. Another site's form cannot send JSON, so it cannot log anyone in. */
@Path("/api/session")
@Produces(MediaType.APPLICATION_JSON)
public class SessionResource {
    private static final Logger LOG = Logger.getLogger(SessionResource.class);

    private final Logins logins;
    private final Sessions sessions;
    private final Cookies cookies;
    private final Site site;

    /** On an open server there is no name, and without a session no CSRF token. */
    public record Standing(
            @Nullable String name,
            @Nullable Role role,
            @Nullable String csrfToken) {
        static Standing of(NewSession session) {
            return new Standing(session.account().name(), session.account().role(), Sessions.csrfToken(session.id()));
        }
    }

    SessionResource(Logins logins, Sessions sessions, Cookies cookies, Site site) {
        this.logins = logins;
        this.sessions = sessions;
        this.cookies = cookies;
        this.site = site;
    }

    @GET
    public Standing standing(RoutingContext context) {
        Caller caller = Caller.of(context);
        Account account = caller.account();
        return new Standing(account == null ? null : account.name(), caller.role(), caller.csrfToken());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Standing logIn(RoutingContext context) {
        JsonValue json = Bodies.received(context, "name", "password");
        String address = site.client(context.request());
        String browser = cookies.browser(context);
        Optional<NewSession> session =
                logins.logIn(json.get("name").text(), json.get("password").text(), address, browser);
        if (session.isEmpty()) {
            LOG.infof("A log-in from %s failed", address);
            throw new RefusedException(401, "the name or the password is wrong");
        }
        endPresentSession(context);
        cookies.keepBrowser(context, logins.rememberBrowser(session.get().account(), browser));
        cookies.keepSession(context, session.get());
        return Standing.of(session.get());
    }

    @DELETE
    public void logOut(RoutingContext context) {
        endPresentSession(context);
        cookies.dropSession(context);
    }

    private void endPresentSession(RoutingContext context) {
        Caller caller = Caller.of(context);
        if (caller.hasSession()) {
            sessions.end(caller.credential().secret());
        }
    }
}
