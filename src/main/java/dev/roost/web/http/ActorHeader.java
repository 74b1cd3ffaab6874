package dev.roost.web.http;

import dev.roost.missions.Actor;
import dev.roost.model.BadInputException;
import jakarta.ws.rs.core.HttpHeaders;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Takes the name that a client gives for the log. It is a label, and proves nothing. */
class ActorHeader {
    private static final String HEADER = "Roost-Actor";

    private final Actor actor;

    ActorHeader(Actor actor) {
        this.actor = actor;
    }

    @ServerRequestFilter
    public void read(HttpHeaders headers) {
        String name = headers.getHeaderString(HEADER);
        if (name == null || name.isBlank()) {
            return;
        }
        try {
            actor.become(URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(HEADER + " must be percent-encoded UTF-8", e);
        } catch (BadInputException e) {
            throw e.at(HEADER);
        }
    }
}
