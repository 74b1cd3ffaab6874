package dev.roost.planner;

/**
 * Random numbers by Steele, Lea and Flood's SplitMix64. The JDK's quick generators do not promise the same
 * sequence from one release to the next, and seeded plans must not change.
 */
public final class Dice {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    public Dice(long seed) {
        this.state = seed;
    }

    /** One of many independent sequences from a seed, so that parallel work does not depend on its order. */
    public static Dice stream(long seed, long number) {
        return new Dice(mix(mix(seed) + number * GOLDEN_GAMMA));
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** From 0 to {@code bound - 1}. */
    public int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** From 0 to just under 1. */
    public double share() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
