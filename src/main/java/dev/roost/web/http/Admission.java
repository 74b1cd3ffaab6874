package dev.roost.web.http;

import dev.roost.formats.ReadingBudget;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.store.TaskRows;
import dev.roost.roads.osm.OsmLimits;
import dev.roost.web.Ids;
import io.quarkus.runtime.BlockingOperationControl;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Keeps requests that are each within the limits from filling the heap together. Modest ones have a queue of their
 * own, so that they never wait behind a huge one.
 */
class Admission {
    private static final long NEGLIGIBLE_BYTES = 1 << 18;
    private static final long MODEST_BYTES = ReadingBudget.BYTES / 20;
    private static final Duration PATIENCE = Duration.ofSeconds(RequestLimits.WAITING_SECONDS.most());

    // The most memory that one byte, or one character of attributes, becomes.
    private static final int JSON_GROWTH = 40;
    private static final int FILE_GROWTH = 200;
    private static final int ATTRIBUTE_GROWTH = 4;

    private final MemoryQueue modest =
            new MemoryQueue(ReadingBudget.BYTES / 5, 3 * RequestLimits.WAITING.most(), PATIENCE);
    private final MemoryQueue large = new MemoryQueue(ReadingBudget.BYTES, RequestLimits.WAITING.most(), PATIENCE);
    private final MissionQueries queries;
    private final Holdings holdings;
    private final Path folder;

    Admission(
            MissionQueries queries,
            Holdings holdings,
            @ConfigProperty(name = "quarkus.http.body.uploads-directory") Path folder) {
        this.queries = queries;
        this.holdings = holdings;
        this.folder = folder;
    }

    @ServerRequestFilter
    public void admit(ContainerRequestContext request, ResourceInfo resource, RoutingContext context) {
        String path = context.normalizedPath();
        boolean takesMuch = path.startsWith("/api/missions") || path.startsWith("/api/regions");
        if (!takesMuch || !BlockingOperationControl.isBlockingAllowed()) {
            return;
        }
        long bytes = receive(request, context) + missionBytes(request, resource);
        if (bytes > MODEST_BYTES) {
            holdings.releaseAtEnd(large.enter(bytes));
            cutOffIfStalled(context);
        } else if (bytes > NEGLIGIBLE_BYTES) {
            holdings.releaseAtEnd(modest.enter(bytes));
        }
    }

    @ServerExceptionMapper
    public Response busy(BusyException e) {
        return e.problem().response().header("Retry-After", e.retryAfter()).build();
    }

    /** Returns the memory that reading the body may take. A region's file is never read in memory. */
    private long receive(ContainerRequestContext request, RoutingContext context) {
        HttpServerRequest sent = context.request();
        if (sent.method().equals(HttpMethod.GET) || BodyLimits.limit(sent).equals(OsmLimits.REGION_MIB)) {
            return 0;
        }
        try {
            ReceivedBody body = ReceivedBody.from(request.getEntityStream(), folder);
            holdings.closeAtEnd(body);
            request.setEntityStream(body);
            if (!BodyLimits.isForm(sent)) {
                return (long) JSON_GROWTH * body.size();
            }
            return body.mayHoldZip() ? ReadingBudget.BYTES : (long) FILE_GROWTH * body.size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (WebApplicationException tooLarge) {
            Problem.dropBody(context);
            context.response().putHeader("Connection", "close");
            throw tooLarge;
        }
    }

    private long missionBytes(ContainerRequestContext request, ResourceInfo resource) {
        LoadsMission loads = resource.getResourceMethod().getAnnotation(LoadsMission.class);
        if (loads == null) {
            return 0;
        }
        TaskRows.Bulk bulk = queries.bulk(
                Ids.mission(request.getUriInfo().getPathParameters().getFirst("id")));
        return (long) loads.bytesATask() * bulk.tasks() + ATTRIBUTE_GROWTH * bulk.characters();
    }

    /** A client that stops reading its answer would keep its turn for ever. */
    private void cutOffIfStalled(RoutingContext context) {
        long timer = context.vertx()
                .setTimer(
                        1000L * RequestLimits.DOWNLOAD_SECONDS.most(),
                        late -> context.request().connection().close());
        holdings.releaseAtEnd(() -> context.vertx().cancelTimer(timer));
    }
}
