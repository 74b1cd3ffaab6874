package dev.roost.model;

import java.util.Locale;

/** How much Roost takes of everything. docs/limits.md states each one, and a test keeps the two alike. */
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
    RANDOM_TASKS(10_000, "tasks in a random batch", "ask for fewer"),
    RANDOM_BATCHES(100, "random batches at a time", "ask for fewer"),
    READINGS(1_000, "telemetry readings at a time", "send them in several requests"),
    PROFILE_KM(5_000, "km of flight in one request for height profiles", "ask for one stop's"),
    SEARCH_SECONDS(600, "seconds of search at a time", "search again when it ends"),
    COMPARISON_SECONDS(60, "seconds for each plan of a comparison", "ask for less"),

    BODY_MIB(64, "MiB in a request's body", "split it, or zip a file"),
    FORM_FIELD(2_048, "bytes in a form's field, other than its file", "shorten it"),
    REGION_MIB(8_192, "MiB in a region's file", "use a smaller extract"),
    REGION_GROWTH(100, "times its size for a gzipped region, once unzipped", "unzip it first"),
    OSM_CHILDREN(100_000, "nodes, members and tags in one OSM object", "split it"),
    UNZIPPED_MIB(256, "MiB in a zip, once unzipped", "split it"),
    ZIP_ENTRIES(10_000, "files in a zip", "zip only those needed"),
    ZIP_DEPTH(3, "zips inside one another", "unzip it first"),
    LAYERS(200, "sheets or map files in one file", "keep only those needed"),
    COLUMNS(1_000, "columns in a table", "keep only those needed"),
    JSON_DEPTH(64, "levels of nesting in JSON", "flatten it"),
    XML_DEPTH(200, "levels of nesting in XML", "flatten it"),
    CRS_TEXT(10_000, "characters in a coordinate system's definition", "give its EPSG code instead"),
    READING_PERCENT(
            50,
            "per cent of Java's heap for one file or export",
            "split it, leave out what is not needed, or give Roost more, as with ROOST_JAVA_OPTS=-Xmx4g"),

    REQUEST_RATE(200, "requests a second from one caller", "slow down"),
    STREAMS(1_000, "open event streams on a server", "close some, or try again later"),
    WAITING(32, "large requests that wait for memory", "try again in a moment"),
    WAITING_SECONDS(60, "seconds of waiting for memory", "try again in a moment"),
    DOWNLOAD_SECONDS(300, "seconds to take a large answer", "use a quicker link");

    private final int most;
    private final String what;
    private final String advice;

    Limit(int most, String what, String advice) {
        this.most = most;
        this.what = what;
        this.advice = advice;
    }

    public int most() {
        return most;
    }

    /** What is counted, as it reads after the number. */
    public String what() {
        return what;
    }

    /** For a limit in MiB. */
    public long bytes() {
        return (long) most << 20;
    }

    public void require(long count) {
        if (count > most) {
            throw exceeded();
        }
    }

    public BadInputException exceeded() {
        return new BadInputException(refusal(most));
    }

    /** The words of a refusal, for a limit that this server may have set otherwise. */
    public String refusal(long inForce) {
        return String.format(Locale.ROOT, "over the limit of %,d %s; %s", inForce, what, advice);
    }
}
