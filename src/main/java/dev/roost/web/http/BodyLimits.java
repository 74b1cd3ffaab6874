package dev.roost.web.http;

import dev.roost.model.BadInputException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;

/** How much a request may carry. */
public final class BodyLimits {
    private static final int MEBIBYTE = 1 << 20;
    private static final int IN_MEMORY_BYTES = 64 * MEBIBYTE;

    /** Equal to {@code quarkus.http.limits.max-body-size}, which catches bodies of no declared length. */
    private static final long REGION_BYTES = 8192L * MEBIBYTE;

    private BodyLimits() {}

    /** The whole of a body or an uploaded file that is parsed in memory. */
    public static byte[] read(InputStream body) {
        try (body) {
            byte[] bytes = body.readNBytes(IN_MEMORY_BYTES + 1);
            if (bytes.length > IN_MEMORY_BYTES) {
                throw new WebApplicationException(413);
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException("the request was cut short", e);
        }
    }

    static boolean declaresTooMuch(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        return length != null && Long.parseLong(length) > limit(request);
    }

    static String refusal(HttpServerRequest request) {
        return "the request is too large; the limit here is " + limit(request) / MEBIBYTE + " MiB";
    }

    static boolean isForm(HttpServerRequest request) {
        return String.valueOf(request.getHeader("Content-Type")).startsWith("multipart/");
    }

    private static long limit(HttpServerRequest request) {
        return isForm(request) && "/api/regions".equals(request.path()) ? REGION_BYTES : IN_MEMORY_BYTES;
    }
}
