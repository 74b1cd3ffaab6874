package dev.roost.formats.export;

/** The DJI aircraft that fly WPML, with the numbers by which a route names them and their usual camera. */
public enum Aircraft {
    M3E("Mavic 3E", 77, 0, 66),
    M3T("Mavic 3T", 77, 1, 67),
    M3M("Mavic 3M", 77, 2, 68),
    M3D("Matrice 3D", 91, 0, 80),
    M3TD("Matrice 3TD", 91, 1, 81),
    M30("Matrice 30", 67, 0, 52),
    M30T("Matrice 30T", 67, 1, 53),
    M300("Matrice 300 RTK", 60, 0, 42),
    M350("Matrice 350 RTK", 89, 0, 42);

    private final String title;
    private final int drone;
    private final int variant;
    private final int payload;

    Aircraft(String title, int drone, int variant, int payload) {
        this.title = title;
        this.drone = drone;
        this.variant = variant;
        this.payload = payload;
    }

    public static Aircraft named(String label) {
        return Words.choice(values(), label, "an aircraft");
    }

    public String title() {
        return title;
    }

    /** The lenses whose pictures are kept, on the aircraft whose routes must say; otherwise empty. */
    String lenses() {
        return switch (this) {
            case M30, M3D -> "wide";
            case M30T, M3TD -> "wide,ir";
            default -> "";
        };
    }

    void describe(Xml config) {
        config.open("wpml:droneInfo")
                .leaf("wpml:droneEnumValue", drone)
                .leaf("wpml:droneSubEnumValue", variant)
                .close();
        config.open("wpml:payloadInfo")
                .leaf("wpml:payloadEnumValue", payload)
                .leaf("wpml:payloadSubEnumValue", 0)
                .leaf("wpml:payloadPositionIndex", 0)
                .close();
    }
}
