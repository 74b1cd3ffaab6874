package dev.roost.model;

/** What a scenario's positions mean. */
public enum Crs {
    WGS84,
    PLANE;

    /** Refuses a position that cannot exist in this system. */
    public void requireValid(String what, Position at) {
        if (this == WGS84 && (Math.abs(at.x()) > 180 || Math.abs(at.y()) > 90)) {
            throw new BadInputException(what + " is at " + at + ", which is not [longitude, latitude]; "
                    + "check the order, or set \"crs\": \"plane\" for metres");
        }
    }
}
