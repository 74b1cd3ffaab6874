package dev.roost.model;

/**
 * One picture of a task.
 *
 * @param bearingDeg the compass direction from the task to the drone, which faces the other way
 * @param distanceM how far to that side it stands; 0 is straight above
 * @param aim the share of the thing's height that the camera points at: 0 is its foot and 1 its top
 */
public record Shot(double bearingDeg, double distanceM, double aim) {
    public static final double DEFAULT_AIM = 0.5;
    public static final double FARTHEST_M = 500;

    /** Autopilots take no two waypoints that are nearer together. */
    private static final double NEAREST_ASIDE_M = 2;

    public Shot {
        Require.between("bearingDeg", bearingDeg, 0, 360);
        Require.between("distanceM", distanceM, 0, FARTHEST_M);
        Require.between("aim", aim, 0, 1);
        if (distanceM > 0 && distanceM < NEAREST_ASIDE_M) {
            throw new BadInputException(
                    "distanceM must be 0, for a shot from above, or at least 2, not " + Require.show(distanceM));
        }
    }
}
