package dev.roost.web.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Set;

/** Reads the API token or the session cookie. It settles every request but those of single sign-on's own path. */
@Singleton
final class CredentialMechanism implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";
    private static final int BEFORE_OIDC = 2 * DEFAULT_PRIORITY;

    private final Cookies cookies;
    private final SingleSignOn singleSignOn;
    private final RefusalAnswers answers;

    CredentialMechanism(Cookies cookies, SingleSignOn singleSignOn, RefusalAnswers answers) {
        this.cookies = cookies;
        this.singleSignOn = singleSignOn;
        this.answers = answers;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        if (singleSignOn.handles(context)) {
            return Uni.createFrom().nullItem();
        }
        if (Rules.isSameForAll(context.request().method().name(), context.normalizedPath())) {
            return Uni.createFrom().item(Caller.STRANGER.identity());
        }
        return providers.authenticate(new Callers.Request(credential(context)));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (!singleSignOn.handles(context)) {
            answers.askToLogIn(context);
        } else if (context.queryParams().contains("state")) {
            // Back from the provider without the cookie that went with it. Sending them there again would loop.
            answers.redirect(context, SingleSignOn.FAILED);
        } else {
            cookies.keepDestination(context, context.queryParams().get("next"));
            return Uni.createFrom().item(false);
        }
        return Uni.createFrom().item(true);
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", RefusalAnswers.CHALLENGE));
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(Callers.Request.class);
    }

    @Override
    public int getPriority() {
        return BEFORE_OIDC;
    }

    private Credential credential(RoutingContext context) {
        String authorization = context.request().getHeader("Authorization");
        if (authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return new Credential(
                    Credential.Kind.TOKEN,
                    authorization.substring(BEARER.length()).strip());
        }
        String session = cookies.session(context);
        return session == null ? Credential.NONE : new Credential(Credential.Kind.SESSION, session);
    }
}
