package dev.roost.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testing.Team;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StreamsTest extends AccessCase {
    @Test
    void aStreamEndsWithTheRightToItAndNoOtherDoes() throws Exception {
        String events = "/api/missions/" + newMission(NOBODY) + "/events";
        CompletableFuture<Void> whileOpen = endOf(events, NOBODY);
        Team.form();
        Map<String, String> session = Team.session("vera");
        CompletableFuture<Void> bySession = endOf("/api/regions/events", session);
        CompletableFuture<Void> byToken = endOf(events, Team.token("otto"));
        CompletableFuture<Void> untouched = endOf(events, Team.token("ada"));

        assertThat(whileOpen).succeedsWithin(PATIENCE);
        assertThat(bySession).isNotDone();
        Team.as(session).delete("/api/session");
        assertThat(bySession).succeedsWithin(PATIENCE);
        assertThat(byToken).isNotDone();
        Team.tokens()
                .revoke(Team.tokens().list(Team.accounts().named("otto")).get(0).id(), null);
        assertThat(byToken).succeedsWithin(PATIENCE);
        assertThat(untouched).isNotDone();

        Team.sql("delete from api_token");
        assertThat(untouched).succeedsWithin(PATIENCE);
    }

    private static CompletableFuture<Void> endOf(String path, Map<String, String> caller) throws Exception {
        HttpResponse<InputStream> stream = send("GET", path, caller);
        assertThat(stream.statusCode()).isEqualTo(200);
        return CompletableFuture.runAsync(
                () -> {
                    try (InputStream body = stream.body()) {
                        body.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException cutOff) {
                        // That is an end too.
                    }
                },
                work -> new Thread(work).start());
    }
}
