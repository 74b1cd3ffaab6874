package dev.roost.planner.paper.programme;

/** The variables that the truck's rows and the drones' rows share, and the paper's letters, counted from 1. */
final class Names {
    private Names() {}

    static String task(int task) {
        return "c" + (task + 1);
    }

    static String stop(int candidate) {
        return "p" + (candidate + 1);
    }

    static String drone(int drone) {
        return "u" + (drone + 1);
    }

    /** Whether the truck stops there. */
    static String stopsAt(int candidate) {
        return "w_" + stop(candidate);
    }

    /** The time from the first launch there to the last landing. */
    static String stay(int candidate) {
        return "t_" + stop(candidate);
    }
}
