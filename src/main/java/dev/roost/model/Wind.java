package dev.roost.model;

/** A steady wind, named for the compass direction it blows from. */
public record Wind(double speedMps, double fromDeg) {
    public static final Wind CALM = new Wind(0, 0);

    public Wind {
        Require.notNegative("speedMps", speedMps);
        Require.between("fromDeg", fromDeg, 0, 360);
    }

    public boolean isCalm() {
        return speedMps == 0;
    }

    public double eastMps() {
        return -speedMps * StrictMath.sin(StrictMath.toRadians(fromDeg));
    }

    public double northMps() {
        return -speedMps * StrictMath.cos(StrictMath.toRadians(fromDeg));
    }
}
