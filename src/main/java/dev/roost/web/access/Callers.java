package dev.roost.web.access;

import dev.roost.web.accounts.Accounts;
import dev.roost.web.accounts.Grant;
import dev.roost.web.accounts.Sessions;
import dev.roost.web.accounts.Tokens;
import dev.roost.web.http.Site;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Tells whom a credential stands for. Nothing is cached, so a change made anywhere holds from the next request. */
@Singleton
final class Callers implements IdentityProvider<Callers.Request> {
    private final Accounts accounts;
    private final Sessions sessions;
    private final Tokens tokens;
    private final Site site;
    private final SingleSignOn singleSignOn;

    static final class Request extends BaseAuthenticationRequest {
        private final Credential credential;

        Request(Credential credential) {
            this.credential = credential;
        }
    }

    Callers(Accounts accounts, Sessions sessions, Tokens tokens, Site site, SingleSignOn singleSignOn) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.tokens = tokens;
        this.site = site;
        this.singleSignOn = singleSignOn;
    }

    @Override
    public Class<Request> getRequestType() {
        return Request.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(Request request, AuthenticationRequestContext context) {
        return context.runBlocking(() -> find(request.credential).identity());
    }

    Caller find(Credential credential) {
        try {
            return grant(credential)
                    .map(grant -> new Caller(credential, grant.account(), grant.role()))
                    .orElseGet(() -> isOpen() ? Caller.ON_AN_OPEN_SERVER : Caller.STRANGER);
        } catch (IllegalStateException e) {
            throw RefusedException.ifDatabaseAway(e);
        }
    }

    private Optional<Grant> grant(Credential credential) {
        return switch (credential.kind()) {
            case SESSION -> sessions.find(credential.secret());
            case TOKEN -> tokens.use(credential.secret());
            case NONE -> Optional.empty();
        };
    }

    private boolean isOpen() {
        return site.isPrivate() && !singleSignOn.isOn() && accounts.isEmpty();
    }
}
