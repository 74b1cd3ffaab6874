package dev.roost.web.access;

import dev.roost.formats.JsonValue;
import dev.roost.web.accounts.Account;
import dev.roost.web.accounts.Accounts;
import dev.roost.web.api.Items;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Everybody's accounts. */
@Path("/api/accounts")
@Produces(MediaType.APPLICATION_JSON)
public class AccountsResource {
    private final Accounts accounts;

    AccountsResource(Accounts accounts) {
        this.accounts = accounts;
    }

    @GET
    public Items<Account> list() {
        return new Items<>(accounts.list());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public Account add(InputStream body) {
        JsonValue json = Bodies.object(body, "name", "role", "password");
        return accounts.add(
                json.get("name").text(),
                Bodies.role(json.get("role")),
                json.get("password").text());
    }

    @PATCH
    @Path("{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    public Account update(@RestPath String name, InputStream body) {
        JsonValue json = Bodies.object(body, "role", "password");
        return accounts.update(
                name,
                json.get("role").ifPresent(Bodies::role),
                json.get("password").ifPresent(JsonValue::text));
    }

    @DELETE
    @Path("{name}")
    public void remove(@RestPath String name) {
        accounts.remove(name);
    }
}
