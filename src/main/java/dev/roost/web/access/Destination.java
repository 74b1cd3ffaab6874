package dev.roost.web.access;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where someone goes after logging in. Anybody can write it into a link, so it must be a page of this server. */
final class Destination {
    /** Browsers read //host and /\host as other servers, and drop tabs and line breaks first. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/|login)[!-~&&[^\\\\]]{0,2000}");

    private Destination() {}

    static String safe(@Nullable String next) {
        return next != null && OWN_PATH.matcher(next).matches() ? next : "/";
    }

    /** The address of a log-in that ends at {@code next}. */
    static String through(String logIn, @Nullable String next) {
        String path = safe(next);
        return path.equals("/") ? logIn : logIn + "?next=" + URLEncoder.encode(path, StandardCharsets.UTF_8);
    }
}
