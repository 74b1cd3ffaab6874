package dev.roost.web.access;

import dev.roost.web.accounts.Account;
import dev.roost.web.accounts.Role;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Objects;

/** Who is looking at a page, for the templates. What does not apply is empty. */
@Named
@RequestScoped
public class Visitor {
    private final Caller caller;

    Visitor(CurrentVertxRequest request) {
        caller = Caller.of(request.getCurrent());
    }

    public String name() {
        Account account = caller.account();
        return account == null ? "" : account.name();
    }

    public String role() {
        Role role = caller.role();
        return role == null ? "" : role.label();
    }

    public String csrfToken() {
        return Objects.requireNonNullElse(caller.csrfToken(), "");
    }

    public boolean administers() {
        return caller.may(Role.ADMINISTRATOR);
    }
}
