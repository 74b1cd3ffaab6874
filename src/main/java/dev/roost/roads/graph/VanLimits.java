package dev.roost.roads.graph;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.routing.util.parsers.helpers.OSMValueExtractor;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Holds the van's size and weight to the limits on a way or a node. One that is unreadable stops nobody. */
final class VanLimits {
    private static final List<Measure> VAN = List.of(
            new Measure("maxheight", 2.6, VanLimits::metres),
            new Measure("maxwidth", 2.0, VanLimits::metres),
            new Measure("maxlength", 6.0, VanLimits::metres),
            new Measure("maxweight", 3.5, VanLimits::tonnes),
            new Measure("maxweightrating", 3.5, VanLimits::tonnes),
            new Measure("maxaxleload", 2.0, VanLimits::tonnes));
    private static final List<String> QUALIFIERS = List.of("", ":physical", ":legal", ":goods");

    private record Measure(String key, double ofVan, ToDoubleFunction<String> reader) {}

    private VanLimits() {}

    static boolean fits(ReaderElement element) {
        return fits(element, "");
    }

    /** @param direction empty, {@code :forward} or {@code :backward} */
    static boolean fits(ReaderElement element, String direction) {
        if (element.getTags().keySet().stream().noneMatch(key -> key.startsWith("max") && !key.equals("maxspeed"))) {
            return true;
        }
        return VAN.stream()
                .noneMatch(measure -> QUALIFIERS.stream()
                        .flatMap(qualifier -> Stream.of(element.getTag(measure.key + qualifier + direction, "")
                                .split(";", -1)))
                        .anyMatch(limit -> measure.reader.applyAsDouble(limit.strip()) < measure.ofVan));
    }

    private static double metres(String limit) {
        return OSMValueExtractor.stringToMeter(
                limit.replace(',', '.').replaceAll("[′’]", "'").replaceAll("[″”]", "\""));
    }

    /** A comma groups the thousands of kilograms and pounds, and is otherwise a decimal point. */
    private static double tonnes(String limit) {
        return OSMValueExtractor.stringToTons(
                limit.replaceAll(",(?=\\d{3} ?(kg|lbs))", "").replace(',', '.'));
    }
}
