package dev.roost.web.http;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;

/** Problem documents for the guards outside this package. */
public final class Refusals {
    private static final long LINGER_MS = 2000;

    private Refusals() {}

    public static Response.ResponseBuilder response(int status, String detail) {
        return Problem.of(status, detail).response();
    }

    /** Answers before the body is read. */
    public static void send(RoutingContext context, int status, String detail) {
        Problem.of(status, detail).send(context);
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
}
