package dev.roost.web.access;

import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.model.BadInputException;
import dev.roost.web.accounts.Role;
import dev.roost.web.http.Problem;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The bodies of this package's routes. They are held small, since strangers may send one. */
@Singleton
final class Bodies {
    private static final int MOST_BYTES = 4096;
    private static final String TOO_LARGE = "the request is too large; the limit here is " + MOST_BYTES + " bytes";
    private static final int ONCE_ALLOWED = -1;

    /** A log-in waits for its body without a thread, or strangers who never send one could hold them all. */
    void receiveLogInsFirst(@Observes Router router) {
        router.post("/api/session")
                .order(ONCE_ALLOWED)
                .handler(BodyHandler.create(false).setBodyLimit(MOST_BYTES))
                .failureHandler(context -> {
                    if (context.statusCode() == 413) {
                        Problem.of(413, TOO_LARGE).refuse(context);
                    } else if (!context.response().closed()) {
                        context.next();
                    }
                });
    }

    /** The body of a log-in, which has been received by now. */
    static JsonValue received(RoutingContext context, String... keys) {
        Buffer body = context.body().buffer();
        return object(new ByteArrayInputStream(body == null ? new byte[0] : body.getBytes()), keys);
    }

    static JsonValue object(InputStream body, String... keys) {
        byte[] content;
        try {
            content = body.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw new BadInputException("the request was cut short", e);
        }
        if (content.length > MOST_BYTES) {
            throw new RefusedException(413, TOO_LARGE);
        }
        return (content.length == 0 ? Json.parse("{}") : Json.parse(content)).object(keys);
    }

    static Role role(JsonValue json) {
        return Role.named(json.text());
    }
}
