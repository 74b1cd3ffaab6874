package dev.roost.geo;

/**
 * The way between two points, from the higher-numbered to the lower.
 *
 * @param turns the numbers of the points at which it bends, in {@link Detours}' own numbering
 */
record Detour(int high, int low, double outS, double backS, int[] turns) {
    boolean isStraight() {
        return turns.length == 0 && outS < FlightTimes.UNFLYABLE_S;
    }
}
