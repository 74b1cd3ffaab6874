package dev.roost.missions.requests;

import dev.roost.missions.store.MissionEntity;
import dev.roost.model.BadInputException;
import io.quarkus.arc.Arc;
import jakarta.enterprise.context.RequestScoped;

/** Who makes the present request, for the log. */
@RequestScoped
public class Actor {
    private static final int LONGEST_NAME = 100;

    private String name = "operator";

    public void become(String newName) {
        if (newName.isBlank()
                || newName.length() > LONGEST_NAME
                || newName.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("a name has from 1 to " + LONGEST_NAME + " printable characters");
        }
        name = newName.strip();
    }

    String name() {
        return name;
    }

    /** Outside a request, it is the server itself. */
    public static String current() {
        return Arc.container().requestContext().isActive()
                ? Arc.container().select(Actor.class).get().name()
                : MissionEntity.SERVER;
    }
}
