package dev.roost.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of the mission list.
 *
 * @param next the cursor of the following page, if there is one
 */
public record MissionList(
        List<MissionCard> missions,
        String query,
        boolean isFirst,
        @Nullable String next) {

    /** Whether this is still what a newcomer sees. */
    public boolean onlyFictional() {
        return isFirst
                && query.isEmpty()
                && missions.size() == 1
                && missions.get(0).fictional();
    }

    public @Nullable String firstUrl() {
        return isFirst ? null : searchUrl();
    }

    public @Nullable String nextUrl() {
        return next == null ? null : searchUrl() + "&cursor=" + next;
    }

    private String searchUrl() {
        return "/?q=" + URLEncoder.encode(query, UTF_8);
    }
}
