package dev.roost.formats.export;

import dev.roost.model.Fleet;

/** The files that a plan is exported as. */
public enum ExportFormat {
    QGC("QGroundControl", "plan", "application/json"),
    WPL("ArduPilot", "waypoints", "text/plain; charset=utf-8"),
    LITCHI("Litchi", "csv", "text/csv; charset=utf-8"),
    DJI("DJI Pilot 2", "kmz", "application/vnd.google-earth.kmz"),
    GPX("GPX", "gpx", "application/gpx+xml"),
    KML("KML", "kml", "application/vnd.google-earth.kml+xml"),
    GEOJSON("GeoJSON", "geojson", "application/geo+json"),
    CSV("CSV", "csv", "text/csv; charset=utf-8");

    private final String title;
    private final String extension;
    private final String mediaType;

    ExportFormat(String title, String extension, String mediaType) {
        this.title = title;
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public static ExportFormat named(String label) {
        return Words.choice(values(), label, "a format");
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether it is flown, and so has a file for each sortie. */
    public boolean isForDrones() {
        return this == QGC || this == WPL || this == LITCHI || this == DJI;
    }

    /** Whether DJI's aircraft fly it, with their limits. */
    boolean isForDji() {
        return this == LITCHI || this == DJI;
    }

    /** The speed that its files set. */
    double speedMps(Fleet fleet) {
        return isForDji() ? Math.min(Wpml.FASTEST_MPS, fleet.droneSpeedMps()) : fleet.droneSpeedMps();
    }
}
