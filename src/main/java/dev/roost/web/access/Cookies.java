package dev.roost.web.access;

import dev.roost.web.accounts.Logins;
import dev.roost.web.accounts.NewSession;
import dev.roost.web.http.Site;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Our cookies. Scripts cannot read them, and other sites can have them sent only by a link. */
@Singleton
final class Cookies {
    private static final String SESSION = "roost_session";
    private static final String BROWSER = "roost_browser";
    private static final String DESTINATION = "roost_next";

    private final Site site;

    Cookies(Site site) {
        this.site = site;
    }

    @Nullable
    String session(RoutingContext context) {
        return read(context, SESSION);
    }

    void keepSession(RoutingContext context, NewSession session) {
        write(context, SESSION, session.id(), session.lifetime());
    }

    void dropSession(RoutingContext context) {
        write(context, SESSION, "", Duration.ZERO);
    }

    @Nullable
    String browser(RoutingContext context) {
        return read(context, BROWSER);
    }

    void keepBrowser(RoutingContext context, String browser) {
        write(context, BROWSER, browser, Logins.BROWSER_KNOWN_FOR);
    }

    void keepDestination(RoutingContext context, @Nullable String next) {
        byte[] path = Destination.safe(next).getBytes(StandardCharsets.UTF_8);
        write(context, DESTINATION, Base64.getUrlEncoder().encodeToString(path), SingleSignOn.TIME_TO_LOG_IN);
    }

    String takeDestination(RoutingContext context) {
        String kept = read(context, DESTINATION);
        write(context, DESTINATION, "", Duration.ZERO);
        try {
            return kept == null
                    ? "/"
                    : Destination.safe(new String(Base64.getUrlDecoder().decode(kept), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notOurs) {
            return "/";
        }
    }

    private @Nullable String read(RoutingContext context, String name) {
        Cookie cookie = context.request().getCookie(prefixed(name));
        return cookie == null || cookie.getValue().isEmpty() ? null : cookie.getValue();
    }

    private void write(RoutingContext context, String name, String value, Duration lifetime) {
        boolean fromHttps =
                String.valueOf(context.request().getHeader("Origin")).startsWith("https:");
        context.response()
                .addCookie(Cookie.cookie(prefixed(name), value)
                        .setPath("/")
                        .setMaxAge(lifetime.toSeconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure(site.isHttps() || fromHttps));
    }

    /** Browsers let neither a sibling host nor a plain HTTP page set a cookie of such a name. */
    private String prefixed(String name) {
        return site.isHttps() ? "__Host-" + name : name;
    }
}
