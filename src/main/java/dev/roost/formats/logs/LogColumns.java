package dev.roost.formats.logs;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a CSV log has what Roost reads, counted from 0; -1 for a column that it lacks.
 *
 * @param elapsed the time since the log's start
 * @param clock the date and time
 * @param airborne whether the drone flies; with {@code grounded}, the opposite
 */
record LogColumns(
        List<Heading> headings, int lat, int lon, int height, int elapsed, int clock, int airborne, int grounded) {
    private static final double FOOT_M = 0.3048;

    /** A heading such as "OSD.height [ft]", in lower case and without spaces or underscores. */
    record Heading(String name, String unit) {
        static Heading of(String cell) {
            String[] parts = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[\\h\\v\\p{Cf}_)\\]]", "")
                    .split("[(\\[]", 2);
            return new Heading(parts[0], parts.length > 1 ? parts[1] : "");
        }
    }

    /** Empty for a row that is no header. */
    static Optional<LogColumns> of(List<String> cells) {
        List<Heading> headings = cells.stream().map(Heading::of).toList();
        LogColumns columns = new LogColumns(
                headings,
                find(headings, "osd.latitude", "latitude", "lat"),
                find(headings, "osd.longitude", "longitude", "lon", "lng", "long"),
                // Where there is an ascent, the altitude is above the sea. Litchi's is above the launch point.
                find(headings, "osd.height", "heightabovetakeoff", "ascent", "height", "altitude", "alt"),
                elapsed(headings),
                find(headings, "datetime", "custom.updatetime", "custom.datetime", "timestamp", "time"),
                find(headings, "osd.groundorsky", "isflying"),
                find(headings, "osd.isonground"));
        return columns.lat < 0 || columns.lon < 0 ? Optional.empty() : Optional.of(columns);
    }

    String format() {
        if (headings.get(lat).name().startsWith("osd.")) {
            return "dji";
        }
        if (find(headings, "heightabovetakeoff", "flycstate") >= 0) {
            return "airdata";
        }
        return find(headings, "isflying") >= 0 ? "litchi" : "csv";
    }

    boolean isAboveLaunch() {
        return height >= 0 && (!headings.get(height).name().startsWith("alt") || airborne >= 0);
    }

    boolean isClockLocal() {
        return clock >= 0 && headings.get(clock).unit().equals("local");
    }

    double heightUnitM() {
        return height >= 0 && headings.get(height).unit().matches("ft|feet") ? FOOT_M : 1;
    }

    double elapsedUnitS() {
        return elapsed >= 0 && headings.get(elapsed).unit().startsWith("m") ? 0.001 : 1;
    }

    /** Some DJI exports have the flight time twice: first in words, without a unit. */
    private static int elapsed(List<Heading> headings) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).name().matches("(osd\\.fly)?time"))
                .filter(i -> headings.get(i).unit().matches("s|seconds?|ms|milliseconds?"))
                .findFirst()
                .orElse(-1);
    }

    /** The first of these names that is there; of its columns, one that is not in local time. */
    private static int find(List<Heading> headings, String... names) {
        return Stream.of(names)
                .flatMap(name -> IntStream.range(0, headings.size())
                        .filter(i -> headings.get(i).name().equals(name))
                        .boxed()
                        .sorted(Comparator.comparing(i -> headings.get(i).unit().equals("local"))))
                .findFirst()
                .orElse(-1);
    }
}
