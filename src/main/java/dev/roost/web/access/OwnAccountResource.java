package dev.roost.web.access;

import dev.roost.formats.JsonValue;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.MissingException;
import dev.roost.model.BadInputException;
import dev.roost.web.accounts.Account;
import dev.roost.web.accounts.Logins;
import dev.roost.web.accounts.NewSession;
import dev.roost.web.accounts.Token;
import dev.roost.web.accounts.Tokens;
import dev.roost.web.api.Items;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** The caller's own password and tokens. */
@Path("/api/me")
@Produces(MediaType.APPLICATION_JSON)
public class OwnAccountResource {
    private final Logins logins;
    private final Tokens tokens;
    private final Cookies cookies;

    OwnAccountResource(Logins logins, Tokens tokens, Cookies cookies) {
        this.logins = logins;
        this.tokens = tokens;
        this.cookies = cookies;
    }

    @PUT
    @Path("password")
    @Consumes(MediaType.APPLICATION_JSON)
    public SessionResource.Standing changePassword(RoutingContext context, InputStream body) {
        Account account = owner(context);
        if (account.singleSignOn()) {
            throw new ConflictException("you use single sign-on, so your password is kept by the provider");
        }
        JsonValue json = Bodies.object(body, "currentPassword", "newPassword");
        NewSession session = logins.changePassword(
                        account,
                        Caller.of(context).credential().secret(),
                        json.get("currentPassword").text(),
                        json.get("newPassword").text())
                .orElseThrow(() -> new BadInputException("the current password is wrong"));
        cookies.keepSession(context, session);
        return SessionResource.Standing.of(session);
    }

    @GET
    @Path("tokens")
    public Items<Token> tokens(RoutingContext context) {
        return new Items<>(tokens.list(owner(context)));
    }

    @POST
    @Path("tokens")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public Tokens.Issued addToken(RoutingContext context, InputStream body) {
        Account account = owner(context);
        JsonValue json = Bodies.object(body, "name", "role", "days");
        return tokens.add(
                account,
                json.get("name").text(),
                json.get("role").ifPresent(Bodies::role),
                json.get("days").ifPresent(JsonValue::integer));
    }

    @DELETE
    @Path("tokens/{token}")
    public void revokeToken(RoutingContext context, @RestPath String token) {
        Account account = owner(context);
        if (!token.matches("\\d{1,18}")) {
            throw new MissingException("there is no token " + token);
        }
        tokens.revoke(Long.parseLong(token), account);
    }

    /** A token that could make others would outlive its revocation, and could outrank itself. */
    private static Account owner(RoutingContext context) {
        Caller caller = Caller.of(context);
        Account account = caller.account();
        if (account == null) {
            throw new ConflictException("this server has no accounts yet");
        }
        if (!caller.hasSession()) {
            throw new RefusedException(403, "a token may not manage passwords or tokens; log in instead");
        }
        return account;
    }
}
