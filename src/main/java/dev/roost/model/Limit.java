package dev.roost.model;

import java.util.function.Supplier;

/** How large a mission may be. The limits on files and requests are in the packages that keep them. */
public enum Limit {
    TASKS(200_000, "tasks in a mission", "split the work into several missions"),
    DRONES(100, "drones in a fleet", "use fewer"),
    PARKING(50_000, "parking candidates in a mission", "list fewer, or have them generated from the roads"),
    NO_PARKING(1_000, "no-parking circles in a mission", "use fewer, larger ones"),
    ZONES(5_000, "no-fly zones in a mission", "keep those near the work"),
    ZONE_VERTICES(20_000, "vertices in a zone or a drawn shape", "simplify its outline"),
    MISSION_VERTICES(200_000, "vertices in all of a mission's zones", "simplify them, or keep those near the work"),
    CROSSINGS(1_000, "places where an outline crosses itself", "put its corners in order"),
    TANGLES(200_000, "pairs of an outline's edges whose boxes overlap", "simplify it"),
    MISSION_CROSSINGS(50_000, "places where a mission's zones cross", "merge the zones that overlap"),

    LABEL(200, "characters in a name or an id", "shorten it"),
    ATTRIBUTES(1_000, "attributes of a task", "leave some out"),
    ATTRIBUTE_TEXT(100_000, "characters in a task's attributes", "leave the longest out"),
    MISSION_TEXT(40_000_000, "characters in all of a mission's attributes", "leave some columns out"),

    DRAWN_TASKS(20_000, "tasks from one drawn line or area", "choose a wider spacing, or draw less"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    RANDOM_TASKS("web.http.RequestLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    RANDOM_BATCHES("web.http.RequestLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    READINGS("web.http.RequestLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    PROFILE_KM("formats.FileLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    SEARCH_SECONDS("web.http.RequestLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    COMPARISON_SECONDS("web.http.RequestLimits"),

    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    BODY_MIB("web.http.RequestLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    FORM_FIELD("web.http.RequestLimits"),
    /** @deprecated moved to {@code OsmLimits} */
    @Deprecated
    REGION_MIB("roads.osm.OsmLimits"),
    /** @deprecated moved to {@code OsmLimits} */
    @Deprecated
    REGION_GROWTH("roads.osm.OsmLimits"),
    /** @deprecated moved to {@code OsmLimits} */
    @Deprecated
    OSM_CHILDREN("roads.osm.OsmLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    UNZIPPED_MIB("formats.FileLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    ZIP_ENTRIES("formats.FileLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    ZIP_DEPTH("formats.FileLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    LAYERS("formats.FileLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    COLUMNS("formats.FileLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    JSON_DEPTH("formats.FileLimits"),
    /** @deprecated moved to {@code OsmLimits} */
    @Deprecated
    XML_DEPTH("roads.osm.OsmLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    CRS_TEXT("formats.FileLimits"),
    /** @deprecated moved to {@code FileLimits} */
    @Deprecated
    READING_PERCENT("formats.FileLimits"),

    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    REQUEST_RATE("web.http.RequestLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    STREAMS("web.http.RequestLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    WAITING("web.http.RequestLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    WAITING_SECONDS("web.http.RequestLimits"),
    /** @deprecated moved to {@code RequestLimits} */
    @Deprecated
    DOWNLOAD_SECONDS("web.http.RequestLimits");

    private final Supplier<Maximum> maximum;

    Limit(int most, String what, String advice) {
        Maximum own = new Maximum(most, what, advice);
        this.maximum = () -> own;
    }

    /** A released constant that has moved to a package which the model may not import, and so is found by name. */
    Limit(String owner) {
        this.maximum = () -> {
            try {
                return (Maximum)
                        Class.forName("dev.roost." + owner).getField(name()).get(null);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(owner + " has no " + name(), e);
            }
        };
    }

    public Maximum maximum() {
        return maximum.get();
    }

    public int most() {
        return maximum().most();
    }

    /** What is counted, as it reads after the number. */
    public String what() {
        return maximum().what();
    }

    /** For a limit in MiB. */
    public long bytes() {
        return maximum().bytes();
    }

    public void require(long count) {
        maximum().require(count);
    }

    public BadInputException exceeded() {
        return maximum().exceeded();
    }

    /** The words of a refusal, for a limit that this server may have set otherwise. */
    public String refusal(long inForce) {
        return maximum().refusal(inForce);
    }
}
