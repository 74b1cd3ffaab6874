package dev.roost.web.http;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What every answer tells the browser: to run only our own files, and to keep the pages to themselves. */
@Singleton
final class SecurityHeaders {
    private static final Pattern TILE_SERVER = Pattern.compile("(?i)(https?:)?//([^/?#;,\\s]+)");

    private final Site site;
    private final String policy;

    SecurityHeaders(Site site, @ConfigProperty(name = "roost.tiles.url") Optional<String> tilesUrl) {
        this.site = site;
        this.policy = contentSecurityPolicy(tilesUrl);
    }

    void addTo(RoutingContext context) {
        MultiMap headers = context.response().headers();
        headers.set("Content-Security-Policy", policy)
                .set("X-Content-Type-Options", "nosniff")
                .set("X-Frame-Options", "DENY")
                .set("Cross-Origin-Resource-Policy", "same-origin")
                // Online tiles alone name this server in a Referer, which OpenStreetMap's require.
                .set("Referrer-Policy", "same-origin")
                .set("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
        if (site.isHttps()) {
            headers.set("Strict-Transport-Security", "max-age=31536000")
                    .set("Cross-Origin-Opener-Policy", "same-origin");
        }
        context.addHeadersEndHandler(ending -> {
            if (!headers.contains("Cache-Control")) {
                headers.set("Cache-Control", "no-store");
            }
        });
    }

    /** Leaflet drops a tile that it no longer wants by giving it a data: address. */
    static String contentSecurityPolicy(Optional<String> tilesUrl) {
        return "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'"
                + tilesUrl.map(url -> " data:" + tileServer(url)).orElse("")
                + "; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    }

    /** A placeholder, as in {s}.tile.example.org, becomes a wildcard. */
    private static String tileServer(String url) {
        Matcher server = TILE_SERVER.matcher(url);
        if (!server.lookingAt()) {
            return "";
        }
        String scheme = server.group(1) == null ? "" : server.group(1) + "//";
        return " " + scheme + server.group(2).replaceFirst("^.*}[^.]*", "*");
    }
}
