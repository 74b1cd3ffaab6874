package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a database's address in libpq's form or JDBC's. No message repeats it, as it may hold a password. */
final class DatabaseUrl {
    private static final String HOST = "(?:\\[[0-9a-fA-F:.]+]|[\\w.-]+)(?::\\d{1,5})?";
    private static final Pattern URL = Pattern.compile("(?<jdbc>jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?"
            + "(?<hosts>" + HOST + "(?:," + HOST + ")*)(?:/(?<database>[^?@]*))?(?:\\?(?<query>.*))?");
    private static final Map<String, String> JDBC_NAMES =
            Map.of("connect_timeout", "connectTimeout", "application_name", "ApplicationName");

    private DatabaseUrl() {}

    static Login parse(String text) {
        Matcher url = URL.matcher(text.strip());
        if (!url.matches()) {
            throw malformed();
        }
        boolean jdbc = url.group("jdbc") != null;
        String user = decode(url.group("user"), false);
        String password = decode(url.group("password"), false);
        StringJoiner options = new StringJoiner("&", "?", "").setEmptyValue("");
        String query = url.group("query");
        for (String option : query == null || query.isEmpty() ? new String[0] : query.split("&", -1)) {
            String[] parts = option.split("=", 2);
            String value = parts.length == 2 ? decode(parts[1], jdbc) : "";
            switch (parts[0]) {
                case "user" -> user = value;
                case "password" -> password = value;
                default -> options.add(JDBC_NAMES.getOrDefault(parts[0], parts[0]) + "=" + encode(value));
            }
        }
        if (user.isEmpty()) {
            user = System.getProperty("user.name");
        }
        String database = decode(url.group("database"), jdbc);
        String path = encode(database.isEmpty() ? user : database);
        return new Login("jdbc:postgresql://" + url.group("hosts") + "/" + path + options, user, password);
    }

    /** JDBC reads a plus sign as a space; libpq does not. */
    private static String decode(@Nullable String text, boolean plusIsSpace) {
        if (text == null) {
            return "";
        }
        try {
            return URLDecoder.decode(plusIsSpace ? text : text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static BadInputException malformed() {
        return new BadInputException("ROOST_DATABASE_URL must look like postgres://USER:PASSWORD@HOST:5432/DATABASE or"
                + " jdbc:postgresql://HOST:5432/DATABASE?user=USER&password=PASSWORD. In a password, write % as %25,"
                + " / as %2F, ? as %3F and & as %26.");
    }
}
