package dev.roost.execution;

import dev.roost.model.BadInputException;
import dev.roost.planner.Planner;
import dev.roost.planner.paper.Gampda;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The planners, by the names that commands and plans use. */
public enum Strategy {
    GAMPDA;

    public static final Strategy DEFAULT = GAMPDA;

    public static Strategy named(String label) {
        return Arrays.stream(values())
                .filter(strategy -> strategy.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no strategy \"" + label + "\"; choose "
                        + Arrays.stream(values()).map(Strategy::label).collect(Collectors.joining(", "))));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Planner planner() {
        return new Gampda();
    }
}
