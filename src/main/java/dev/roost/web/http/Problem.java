package dev.roost.web.http;

import dev.roost.formats.Json;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document. The title is the status's own; the detail is for people. */
public record Problem(String type, String title, int status, String detail) {
    private static final String MEDIA_TYPE = "application/problem+json";
    private static final long LINGER_MS = 2000;

    public static Problem of(int status, @Nullable String detail) {
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        return new Problem("about:blank", title, status, detail == null ? title : detail);
    }

    public Response.ResponseBuilder response() {
        return Response.status(status).type(MEDIA_TYPE).entity(json());
    }

    /** Answers a request that will not reach a resource. */
    void send(RoutingContext context) {
        if (!context.response().headWritten()) {
            context.response()
                    .setStatusCode(status)
                    .putHeader("Content-Type", MEDIA_TYPE)
                    .end(Buffer.buffer(json()));
        }
    }

    /** Answers before the body is read. */
    public void refuse(RoutingContext context) {
        send(context);
        dropBody(context);
    }

    /** A client that is still sending would miss the answer if the connection closed at once. */
    static void dropBody(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!request.isEnded()) {
            request.handler(dropped -> {}).resume();
            context.vertx().setTimer(LINGER_MS, timer -> {
                if (!request.isEnded()) {
                    request.connection().close();
                }
            });
        }
    }

    private byte[] json() {
        return Json.bytes(Json.MAPPER.valueToTree(this));
    }
}
