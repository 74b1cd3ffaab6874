package dev.roost.formats.gis;

import dev.roost.model.BadInputException;

/** The coordinates cannot be placed until a person names their system. */
public final class UnknownCrsException extends BadInputException {
    private static final long serialVersionUID = 1L;

    UnknownCrsException(String message) {
        super(message);
    }

    static UnknownCrsException because(String cause) {
        return new UnknownCrsException(
                cause
                        + ". Name the coordinate system (CRS) by its EPSG code, such as EPSG:25832 (on the command line, with --crs)");
    }
}
