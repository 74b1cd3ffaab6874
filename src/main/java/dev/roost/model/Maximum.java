package dev.roost.model;

import java.util.Locale;

/**
 * The most that Roost takes of something. docs/limits.md states each one, and a test keeps the two alike.
 *
 * @param what what is counted, as it reads after the number
 * @param advice what to do about having more
 */
public record Maximum(int most, String what, String advice) {
    /** For a limit in MiB. */
    public long bytes() {
        return (long) most << 20;
    }

    public void require(long count) {
        if (count > most) {
            throw exceeded();
        }
    }

    public BadInputException exceeded() {
        return new BadInputException(refusal(most));
    }

    /** The words of a refusal, for a limit that this server may have set otherwise. */
    public String refusal(long inForce) {
        return String.format(Locale.ROOT, "over the limit of %,d %s; %s", inForce, what, advice);
    }
}
