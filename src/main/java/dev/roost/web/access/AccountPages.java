package dev.roost.web.access;

import dev.roost.web.accounts.Account;
import dev.roost.web.accounts.Role;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the pages for logging in, for one's own account, and for everybody's. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class AccountPages {
    private final SingleSignOn singleSignOn;

    @CheckedTemplate(basePath = "access")
    static final class Templates {
        private Templates() {}

        /** The provider's address is empty where there is none. */
        static native TemplateInstance login(String next, String provider, String failed);

        static native TemplateInstance account(Account account);

        static native TemplateInstance accounts();
    }

    AccountPages(SingleSignOn singleSignOn) {
        this.singleSignOn = singleSignOn;
    }

    @GET
    @Path("login")
    public Response login(
            RoutingContext context, @RestQuery @Nullable String next, @RestQuery @Nullable String failed) {
        if (Caller.of(context).may(Role.VIEWER)) {
            return redirect(Destination.safe(next));
        }
        String provider = singleSignOn.isOn() ? Destination.through(SingleSignOn.PATH, next) : "";
        return Response.ok(Templates.login(Destination.safe(next), provider, failed == null ? "" : failed))
                .build();
    }

    @GET
    @Path("account")
    public Response account(RoutingContext context) {
        Account account = Caller.of(context).account();
        return account == null
                ? redirect("/accounts")
                : Response.ok(Templates.account(account)).build();
    }

    @GET
    @Path("accounts")
    public TemplateInstance accounts() {
        return Templates.accounts();
    }

    /** The address stays relative, since a proxy may show this server under another name. */
    static Response redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", path)
                .build();
    }
}
