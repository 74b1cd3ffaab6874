package dev.roost.web.access;

import dev.roost.web.accounts.Role;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Who may ask for what. What no rule grants is for administrators. Paths are the
 * router's normalised ones, and rules only ever grant, so an odd spelling that slips past one gains nothing.
 */
final class Rules {
    private static final String READS = "GET|HEAD|OPTIONS";
    private static final String BELOW = "(/.*)?";

    /** A path segment with nothing that a later step might decode or strip. */
    private static final String PLAIN = "[\\w-][\\w.-]*";

    private static final Pattern READ = Pattern.compile(READS);
    private static final Pattern SAME_FOR_ALL = Pattern.compile("/(static|webjars|q/health)(/" + PLAIN + ")*+/?");
    private static final List<Rule> PUBLIC = List.of(
            new Rule(READS, SAME_FOR_ALL.pattern()), new Rule(READS, "/login"), new Rule("POST", "/api/session"));
    private static final List<Rule> VIEWERS = List.of(
            new Rule(READS, "/|/(?!missions/new\\b)(api/)?+(?!accounts(/|$))" + PLAIN + BELOW),
            new Rule(".*", "/api/(session|me)" + BELOW));
    private static final List<Rule> OPERATORS =
            List.of(new Rule(".*", "/api/missions" + BELOW), new Rule(READS, "/missions/new" + BELOW));

    private record Rule(Pattern methods, Pattern paths) {
        Rule(String methods, String paths) {
            this(Pattern.compile(methods), Pattern.compile(paths));
        }
    }

    private Rules() {}

    /** Empty for what anybody may ask. */
    static Optional<Role> leastRole(String method, String path) {
        if (allow(PUBLIC, method, path)) {
            return Optional.empty();
        }
        if (allow(VIEWERS, method, path)) {
            return Optional.of(Role.VIEWER);
        }
        return Optional.of(allow(OPERATORS, method, path) ? Role.OPERATOR : Role.ADMINISTRATOR);
    }

    static boolean isRead(String method) {
        return READ.matcher(method).matches();
    }

    /** Such answers need no look-up, and so are given while the database is away. */
    static boolean isSameForAll(String method, String path) {
        return isRead(method) && SAME_FOR_ALL.matcher(path).matches();
    }

    private static boolean allow(List<Rule> rules, String method, String path) {
        return rules.stream()
                .anyMatch(rule -> rule.methods().matcher(method).matches()
                        && rule.paths().matcher(path).matches());
    }
}
