package dev.roost.web.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.events.MissionEvent;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.TelemetryRows;
import dev.roost.web.Ids;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A mission's log as server-sent events. */
@Path("/api/missions/{id}/events")
public class MissionEventsResource {
    private final MissionQueries queries;
    private final EventNotifications notifications;
    private final EventStreams streams;
    private final ObjectMapper mapper;

    MissionEventsResource(
            MissionQueries queries, EventNotifications notifications, EventStreams streams, ObjectMapper mapper) {
        this.mapper = mapper;
        this.queries = queries;
        this.notifications = notifications;
        this.streams = streams;
    }

    @GET
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public void events(
            @RestPath String id,
            @RestHeader("Last-Event-ID") @Nullable String lastEventId,
            @Context SseEventSink sink,
            @Context Sse sse) {
        UUID mission = queries.summary(Ids.mission(id)).id();
        Long after = Inputs.optional("Last-Event-ID", lastEventId, text -> Inputs.wholeNumber(text, 0, Long.MAX_VALUE))
                .orElse(null);
        List<String> topics = List.of(mission.toString(), EventNotifications.telemetryOf(mission));
        streams.open(
                sink,
                sse,
                new LogFeed(mission, after, sse),
                watcher -> topics.forEach(topic -> notifications.watch(topic, watcher)),
                watcher -> topics.forEach(topic -> notifications.unwatch(topic, watcher)));
    }

    private final class LogFeed implements EventStream.Feed {
        private final UUID mission;
        private final Sse sse;
        private @Nullable Long lastId;
        private List<TelemetryRows.Reading> told = List.of();

        LogFeed(UUID mission, @Nullable Long lastId, Sse sse) {
            this.mission = mission;
            this.lastId = lastId;
            this.sse = sse;
        }

        @Override
        public List<OutboundSseEvent> next() {
            List<OutboundSseEvent> events = new ArrayList<>();
            try {
                for (MissionEvent event : queries.events(mission, lastId)) {
                    lastId = event.id();
                    events.add(sse.newEventBuilder()
                            .id(Long.toString(event.id()))
                            .name(event.name())
                            .data(event.data())
                            .build());
                }
                List<TelemetryRows.Reading> readings = queries.telemetry(mission);
                if (!readings.equals(told)) {
                    told = readings;
                    events.add(sse.newEvent(
                            "telemetry",
                            mapper.valueToTree(new Items<>(readings)).toString()));
                }
            } catch (MissingException e) {
                events.add(sse.newEvent(EventStream.LAST, "{}"));
            }
            return events;
        }
    }
}
