package dev.roost.web.api;

import dev.roost.missions.events.LogEntry;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.model.BadInputException;
import dev.roost.web.Ids;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A mission's log, a page at a time. */
@Path("/api/missions/{id}/log")
@Produces(MediaType.APPLICATION_JSON)
public class LogResource {
    private static final int USUAL_LIMIT = 100;
    private static final int HIGHEST_LIMIT = 1000;

    /** Unless these are the last, {@code next} is the id to go on {@code after}, or {@code before} if newest first. */
    public record Page(List<LogEntry> items, @Nullable Long next) {}

    private final MissionQueries queries;

    LogResource(MissionQueries queries) {
        this.queries = queries;
    }

    @GET
    public Page log(
            @RestPath String id,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String before,
            @RestQuery @Nullable String order,
            @RestQuery @Nullable String limit) {
        int most = Inputs.optional("limit", limit, text -> (int) Inputs.wholeNumber(text, 1, HIGHEST_LIMIT))
                .orElse(USUAL_LIMIT);
        List<LogEntry> found = queries.log(
                Ids.mission(id),
                eventId("after", after).orElse(0L),
                eventId("before", before).orElse(Long.MAX_VALUE),
                Inputs.optional("order", order, LogResource::isNewestFirst).orElse(false),
                most + 1);
        return found.size() > most
                ? new Page(found.subList(0, most), found.get(most - 1).id())
                : new Page(found, null);
    }

    private static Optional<Long> eventId(String name, @Nullable String text) {
        return Inputs.optional(name, text, given -> Inputs.wholeNumber(given, 0, Long.MAX_VALUE));
    }

    private static boolean isNewestFirst(String order) {
        if (!order.equals("oldest") && !order.equals("newest")) {
            throw new BadInputException("choose oldest or newest");
        }
        return order.equals("newest");
    }
}
