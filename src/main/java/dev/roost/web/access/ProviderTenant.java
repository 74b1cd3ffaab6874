package dev.roost.web.access;

import dev.roost.web.accounts.ProviderAccounts;
import dev.roost.web.http.Site;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;

/** Gives Quarkus the provider when someone first logs in, so that the server starts whether or not that answers. */
@Singleton
final class ProviderTenant implements TenantConfigResolver {
    private final SingleSignOn singleSignOn;
    private final ProviderAccounts accounts;
    private final Site site;

    ProviderTenant(SingleSignOn singleSignOn, ProviderAccounts accounts, Site site) {
        this.singleSignOn = singleSignOn;
        this.accounts = accounts;
        this.site = site;
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext context, OidcRequestContext<OidcTenantConfig> blocking) {
        if (!singleSignOn.handles(context)) {
            return Uni.createFrom().nullItem();
        }
        return blocking.runBlocking(
                () -> singleSignOn.tenant(site.publicUrl().map(URI::toString).orElse(""), cookieKey()));
    }

    private String cookieKey() {
        try {
            return accounts.cookieKey();
        } catch (IllegalStateException e) {
            throw RefusedException.ifDatabaseAway(e);
        }
    }
}
