package dev.roost.planner;

import dev.roost.model.BadInputException;

/** How long one plan may be searched for. */
public sealed interface Budget {
    static Budget seconds(double seconds) {
        return new Seconds(seconds);
    }

    static Budget iterations(long count) {
        return new Iterations(count);
    }

    /** Wall-clock time: the result depends on the machine. */
    record Seconds(double seconds) implements Budget {
        public Seconds {
            if (!(seconds >= 0 && seconds <= 1e6)) {
                throw new BadInputException("seconds must be between 0 and 1000000, not " + seconds);
            }
        }
    }

    /** A count of search steps: the result is the same on any machine and thread count. */
    record Iterations(long count) implements Budget {
        public Iterations {
            if (count < 0) {
                throw new BadInputException("iterations must be 0 or more, not " + count);
            }
        }
    }
}
