package dev.roost.web.http;

import dev.roost.model.BadInputException;
import dev.roost.model.Maximum;
import dev.roost.roads.osm.OsmLimits;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** How much a request may carry. */
public final class BodyLimits {
    private static final String FORM_PARSER = "org.jboss.resteasy.reactive.server.core.multipart.";

    private BodyLimits() {}

    /** The whole of a body that is parsed in memory. */
    public static byte[] read(InputStream body) {
        try (body) {
            if (body instanceof ReceivedBody received) {
                return received.readAllBytes();
            }
            byte[] bytes = body.readNBytes((int) RequestLimits.BODY_MIB.bytes() + 1);
            if (bytes.length > RequestLimits.BODY_MIB.bytes()) {
                throw new WebApplicationException(413);
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException("the request was cut short", e);
        }
    }

    static boolean declaresTooMuch(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        return length != null && Long.parseLong(length) > limit(request).bytes();
    }

    static String refusal(HttpServerRequest request) {
        Maximum limit = limit(request);
        // The form's parser refuses a long field with the same status.
        boolean isField = isForm(request) && !declaresTooMuch(request) && request.bytesRead() <= limit.bytes();
        Maximum passed = isField ? RequestLimits.FORM_FIELD : limit;
        return passed.refusal(passed.most());
    }

    static boolean isForm(HttpServerRequest request) {
        return String.valueOf(request.getHeader("Content-Type")).regionMatches(true, 0, "multipart/", 0, 10);
    }

    /** The form's parser has no exception of its own for too many parts, or a part in an unknown encoding. */
    static boolean isFormFault(Throwable fault) {
        return fault instanceof Exception
                && Arrays.stream(fault.getStackTrace())
                        .anyMatch(call -> call.getClassName().startsWith(FORM_PARSER));
    }

    /** A region's limit equals {@code quarkus.http.limits.max-body-size}, which catches one of no declared length. */
    static Maximum limit(HttpServerRequest request) {
        return isForm(request) && "/api/regions".equals(request.path()) ? OsmLimits.REGION_MIB : RequestLimits.BODY_MIB;
    }
}
