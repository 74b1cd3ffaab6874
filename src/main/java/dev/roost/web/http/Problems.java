package dev.roost.web.http;

import dev.roost.missions.jobs.NotYetException;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.requests.ReusedKeyException;
import dev.roost.missions.store.Outage;
import dev.roost.model.BadInputException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Turns every failure into a problem document. */
public class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);
    private static final String OUR_FAULT = "the server failed; its log has the cause";

    @ServerExceptionMapper
    public Response badInput(BadInputException e) {
        return Problem.of(400, e.getMessage()).response().build();
    }

    @ServerExceptionMapper
    public Response missing(MissingException e) {
        return Problem.of(404, e.getMessage()).response().build();
    }

    @ServerExceptionMapper
    public Response conflict(ConflictException e) {
        return Problem.of(409, e.getMessage()).response().build();
    }

    @ServerExceptionMapper
    public Response reusedKey(ReusedKeyException e) {
        return Problem.of(422, e.getMessage()).response().build();
    }

    @ServerExceptionMapper
    public Response notYet(NotYetException e) {
        return unavailable(e.getMessage());
    }

    @ServerExceptionMapper({WebApplicationException.class, NotFoundException.class})
    public Response refused(WebApplicationException e, HttpServerRequest request) {
        int status = e.getResponse().getStatus();
        Response.ResponseBuilder response =
                Problem.of(status, explain(status, request, e.getMessage())).response();
        return response.header("Allow", e.getResponse().getHeaderString("Allow"))
                .build();
    }

    @ServerExceptionMapper
    public Response failed(Throwable e, HttpServerRequest request) {
        if ((e instanceof IOException || BodyLimits.isFormFault(e)) && BodyLimits.isForm(request)) {
            // Resources throw no checked exceptions, so this one is the multipart parser's.
            return Problem.of(400, "the form cannot be read, and may be cut short: " + e.getMessage())
                    .response()
                    .build();
        }
        if (Outage.explains(e)) {
            return unavailable("the database is not answering; try again in a moment");
        }
        LOG.errorf(e, "%s %s failed", request.method(), request.path());
        return Problem.of(500, OUR_FAULT).response().build();
    }

    private static Response unavailable(@Nullable String detail) {
        return Problem.of(503, detail).response().header("Retry-After", 5).build();
    }

    static @Nullable String explain(int status, HttpServerRequest request, @Nullable String otherwise) {
        return switch (status) {
            case 404 -> "there is nothing at " + request.path();
            case 405 -> request.path() + " does not take " + request.method();
            case 406 -> request.path() + " cannot answer in " + request.getHeader("Accept");
            case 413 -> BodyLimits.refusal(request);
            case 415 ->
                "the body cannot be " + request.getHeader("Content-Type")
                        + "; send JSON as application/json, or a file as multipart/form-data";
            default -> otherwise;
        };
    }
}
