package dev.roost.web.http;

import dev.roost.model.BadInputException;
import io.quarkus.runtime.Startup;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** How this server is reached: directly, or through a proxy at a public address. */
@Startup
@ApplicationScoped
public class Site {
    private static final Pattern ORIGIN = Pattern.compile("https?://([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

    private final boolean onLoopback;
    private final @Nullable URI publicUrl;
    private final TrustedProxies proxies;

    public Site(Config config) throws UnknownHostException {
        onLoopback = InetAddress.getByName(config.getValue("quarkus.http.host", String.class))
                .isLoopbackAddress();
        publicUrl = config.getOptionalValue("roost.public.url", String.class)
                .map(Site::origin)
                .orElse(null);
        proxies = new TrustedProxies(
                config.getOptionalValues("roost.trusted.proxies", String.class).orElse(List.of()));
    }

    /** Whether only this machine can reach the server. */
    public boolean isPrivate() {
        return onLoopback && publicUrl == null;
    }

    /** Scheme, host and port, with no slash after them. */
    public Optional<URI> publicUrl() {
        return Optional.ofNullable(publicUrl);
    }

    public boolean isHttps() {
        return publicUrl != null && publicUrl.getScheme().equals("https");
    }

    /** What to count a client by: its address, or for IPv6 its network. */
    public String client(HttpServerRequest request) {
        return proxies.client(
                request.remoteAddress().hostAddress(), request.headers().getAll("X-Forwarded-For"));
    }

    /** Beyond loopback a server goes by names that it cannot know, and log-in guards it. */
    boolean answersTo(@Nullable HostAndPort host) {
        if (!onLoopback) {
            return true;
        }
        return host != null
                && (LoopbackNames.includes(host.host())
                        || (publicUrl != null && host.host().equalsIgnoreCase(publicUrl.getHost())));
    }

    boolean owns(String origin, @Nullable HostAndPort host) {
        if (publicUrl != null && origin.equalsIgnoreCase(publicUrl.toString())) {
            return true;
        }
        if (host == null || (publicUrl != null && host.host().equalsIgnoreCase(publicUrl.getHost()))) {
            return false;
        }
        String authority = host.port() < 0 ? host.host() : host.host() + ":" + host.port();
        return origin.equalsIgnoreCase("http://" + authority) || origin.equalsIgnoreCase("https://" + authority);
    }

    /** As a browser writes it in the Origin header. */
    private static URI origin(String url) {
        String origin = url.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
        if (!ORIGIN.matcher(origin).matches()) {
            throw new BadInputException(
                    "ROOST_PUBLIC_URL must be like https://roost.example.org, without a path, not " + url);
        }
        return URI.create(origin.replaceFirst(origin.startsWith("https") ? ":443$" : ":80$", ""));
    }
}
