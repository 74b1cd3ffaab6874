package dev.roost.web.http;

import dev.roost.missions.requests.Actor;
import dev.roost.model.BadInputException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.core.HttpHeaders;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Names the account in the log. Without accounts it takes the name that a client gives, which proves nothing. */
class ActorHeader {
    private static final String HEADER = "Roost-Actor";

    private final Actor actor;
    private final SecurityIdentity identity;

    ActorHeader(Actor actor, SecurityIdentity identity) {
        this.actor = actor;
        this.identity = identity;
    }

    @ServerRequestFilter
    public void read(HttpHeaders headers) {
        if (!identity.isAnonymous()) {
            actor.become(identity.getPrincipal().getName());
            return;
        }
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
