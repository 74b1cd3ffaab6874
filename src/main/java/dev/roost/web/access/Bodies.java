package dev.roost.web.access;

import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.model.BadInputException;
import dev.roost.web.accounts.Role;
import java.io.IOException;
import java.io.InputStream;

/** The bodies of this package's routes. They are held small, since strangers may send one. */
final class Bodies {
    private static final int MOST_BYTES = 4096;

    private Bodies() {}

    static JsonValue object(InputStream body, String... keys) {
        byte[] content;
        try {
            content = body.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw new BadInputException("the request was cut short", e);
        }
        if (content.length > MOST_BYTES) {
            throw new RefusedException(413, "the request is too large; the limit here is " + MOST_BYTES + " bytes");
        }
        return (content.length == 0 ? Json.parse("{}") : Json.parse(content)).object(keys);
    }

    static Role role(JsonValue json) {
        return Role.named(json.text());
    }
}
