package dev.roost.web.access;

import dev.roost.model.BadInputException;
import dev.roost.web.accounts.Role;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.quarkus.runtime.Startup;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;

/** The OpenID Connect provider that the ROOST_OIDC variables name, if they do. */
@Startup
@ApplicationScoped
class SingleSignOn {
    /** Where a log-in starts, and where the provider sends people back to. */
    static final String PATH = "/login/oidc";

    static final String FAILED = "/login?failed=provider";
    static final String NO_ROLE = "/login?failed=role";
    static final Duration TIME_TO_LOG_IN = Duration.ofMinutes(15);

    private final Config config;
    private final boolean on;

    SingleSignOn(Config config) {
        this.config = config;
        Optional<String> issuer = setting(config, "issuer");
        on = issuer.isPresent();
        if (on && !issuer.get().matches("https?://[\\w.:\\[\\]-]+(/[\\w./~%-]*)?")) {
            throw new BadInputException("ROOST_OIDC_ISSUER must be an https:// address, not " + issuer.get());
        }
        if (on != setting(config, "client.id").isPresent()) {
            throw new BadInputException("single sign-on needs both ROOST_OIDC_ISSUER and ROOST_OIDC_CLIENT_ID");
        }
    }

    boolean isOn() {
        return on;
    }

    boolean handles(RoutingContext context) {
        return on
                && context.request().method().equals(HttpMethod.GET)
                && PATH.equals(context.request().path());
    }

    /** The highest role that any of the role claim's values stands for. */
    Optional<Role> roleOf(Set<String> claimed) {
        return Stream.of(Role.values())
                .filter(role -> list(role.label() + "s", "roost-" + role.label()).stream()
                        .anyMatch(claimed::contains))
                .max(Comparator.naturalOrder());
    }

    /** The code flow, with PKCE and a nonce. It only says who someone is: their session is ours. */
    OidcTenantConfig tenant(String publicUrl, String cookieKey) {
        OidcTenantConfigBuilder tenant = OidcTenantConfig.builder()
                .tenantId("roost")
                .applicationType(ApplicationType.WEB_APP)
                .authServerUrl(setting(config, "issuer").orElseThrow())
                .clientId(setting(config, "client.id").orElseThrow());
        setting(config, "client.secret").ifPresent(tenant::credentials);
        setting(config, "role.claim")
                .ifPresent(claim -> tenant.roles().roleClaimPath(claim).end());
        tenant.token().subjectRequired().end();
        tenant.tokenStateManager()
                .strategy(Strategy.ID_TOKEN)
                .encryptionSecret(cookieKey)
                .end();
        return tenant.authentication()
                .redirectPath(publicUrl + PATH)
                .removeRedirectParameters(false)
                .scopes(list("scopes", "profile", "email"))
                .pkceRequired()
                .nonceRequired()
                .stateSecret(cookieKey)
                .stateCookieAge(TIME_TO_LOG_IN)
                .cookiePath(PATH)
                .cookieForceSecure(publicUrl.startsWith("https:"))
                .end()
                .build();
    }

    private List<String> list(String name, String... otherwise) {
        return config.getOptionalValues("roost.oidc." + name, String.class).orElse(List.of(otherwise)).stream()
                .map(String::strip)
                .toList();
    }

    private static Optional<String> setting(Config config, String name) {
        return config.getOptionalValue("roost.oidc." + name, String.class);
    }
}
