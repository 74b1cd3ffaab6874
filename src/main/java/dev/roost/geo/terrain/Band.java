package dev.roost.geo.terrain;

/** The heights above the ground that one drone keeps between. */
public record Band(double lowM, double highM) {
    private static final double HOVER_ABOVE_LOW_M = 10;
    private static final double MARGIN_M = 1;

    /** The height over tasks, turns and the truck: low for a close look, with room to spare either way. */
    public double hoverM() {
        return lowM + Math.min(HOVER_ABOVE_LOW_M, (highM - lowM) / 2);
    }

    /** Leaves room for rounding, and for the ground between samples. */
    Band inset() {
        double marginM = Math.min(MARGIN_M, (highM - lowM) / 4);
        return new Band(lowM + marginM, highM - marginM);
    }

    /** A share of the way from this band to the whole of the limits. */
    Band widened(HeightLimits limits, double share) {
        return new Band(lowM + share * (limits.clearanceM() - lowM), highM + share * (limits.ceilingM() - highM));
    }
}
