package dev.roost.planner.search.annealing;

/** A piece of the budget: it ends after so many moves or so much time, whichever comes first. */
public record Allowance(long moves, long nanos) {
    static final long UNLIMITED = Long.MAX_VALUE;

    static final Allowance NONE = new Allowance(0, 0);

    /** About what one core does, for sizing the work beforehand. */
    private static final double MOVES_A_SECOND = 500_000;

    public Allowance times(double share) {
        return new Allowance(scaled(moves, share), scaled(nanos, share));
    }

    /** Work that runs side by side shares its moves, but not its time. */
    Allowance split(double shareOfMoves, double shareOfTime) {
        return new Allowance(scaled(moves, shareOfMoves), scaled(nanos, shareOfTime));
    }

    Allowance less(long spentMoves, long spentNanos) {
        return new Allowance(
                moves == UNLIMITED ? moves : moves - spentMoves, nanos == UNLIMITED ? nanos : nanos - spentNanos);
    }

    Allowance atMost(long mostMoves) {
        return new Allowance(Math.min(moves, mostMoves), nanos);
    }

    boolean isSpent() {
        return moves <= 0 || nanos <= 0;
    }

    double expectedMoves(int threads) {
        return Math.min((double) moves, nanos / 1e9 * MOVES_A_SECOND * threads);
    }

    private static long scaled(long amount, double share) {
        return amount == UNLIMITED ? amount : (long) Math.ceil(amount * share);
    }
}
