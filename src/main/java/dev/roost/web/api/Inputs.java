package dev.roost.web.api;

import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.model.BadInputException;
import dev.roost.model.Maximum;
import dev.roost.web.http.BodyLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Bodies, uploads and parameters, with refusals that name the part at fault. */
final class Inputs {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    private Inputs() {}

    static JsonValue json(InputStream body) {
        return json(BodyLimits.read(body));
    }

    static JsonValue json(byte[] body) {
        if (body.length == 0) {
            throw new BadInputException("the request has no body; JSON was expected");
        }
        return Json.parse(body);
    }

    /** A body that may be left out, since none of its keys is needed. */
    static JsonValue options(InputStream body, String... keys) {
        byte[] content = BodyLimits.read(body);
        return (content.length == 0 ? Json.parse("{}") : Json.parse(content)).object(keys);
    }

    static double between(JsonValue json, double least, double most, double absent) {
        double value = json.number(absent);
        if (value < least || value > most) {
            throw json.fault(
                    "must be between " + Json.number(least) + " and " + Json.number(most) + ", not " + json.node());
        }
        return value;
    }

    /** A number up to a limit, which a refusal names. */
    static double upTo(Maximum limit, JsonValue json, double least, double absent) {
        if (json.number(absent) > limit.most()) {
            throw json.fault(limit.refusal(limit.most()));
        }
        return between(json, least, limit.most(), absent);
    }

    static int count(JsonValue json, Maximum limit) {
        upTo(limit, json, 1, 1);
        return json.integer();
    }

    static FileUpload required(@Nullable FileUpload file) {
        if (file == null || file.fileName() == null) {
            throw new BadInputException("the form has no file in a part named \"file\"");
        }
        return file;
    }

    static byte[] content(FileUpload file) {
        try {
            return Files.readAllBytes(file.uploadedFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A blank value, as a form sends for an empty field, counts as absent. */
    static <T> Optional<T> optional(String name, @Nullable String text, Function<String, T> parse) {
        if (text == null || text.isBlank()) {
            return Optional.empty();
        }
        try {
            if (text.indexOf('\0') >= 0) {
                throw new BadInputException("it must not contain a NUL character");
            }
            return Optional.of(parse.apply(text.strip()));
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }

    static boolean flag(String name, @Nullable String value) {
        return optional(name, value, text -> switch (text) {
                    case "true" -> true;
                    case "false" -> false;
                    default -> throw new BadInputException("\"" + text + "\" is neither true nor false");
                })
                .orElse(false);
    }

    static double number(String text) {
        if (!DECIMAL.matcher(text.strip()).matches()) {
            throw new BadInputException("\"" + text + "\" is not a number");
        }
        return Double.parseDouble(text);
    }

    static long wholeNumber(String text, long least, long most) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            String range = most >= Integer.MAX_VALUE ? "from " + least : "from " + least + " to " + most;
            throw new BadInputException("\"" + text + "\" is not a whole number " + range);
        }
        return Long.parseLong(text);
    }
}
