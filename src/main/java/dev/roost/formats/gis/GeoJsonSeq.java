package dev.roost.formats.gis;

import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads GeoJSON features that stand one to a line, or each after a record separator as RFC 8142 has them. */
public final class GeoJsonSeq {
    private static final String SEPARATOR = "\u001E";
    private static final Pattern TWO_LINES = Pattern.compile("\\s*+\\{[^\\r\\n]*+(?<=[}\\s])\\s++\\{");

    private GeoJsonSeq() {}

    public static boolean isSequence(String text) {
        return text.startsWith(SEPARATOR) || TWO_LINES.matcher(text).lookingAt();
    }

    /** A broken record is reported in its place, and the others are read. */
    public static Layer read(String text, ReadingBudget budget) {
        boolean isSeparated = text.startsWith(SEPARATOR);
        Stream<String> records =
                isSeparated ? Pattern.compile(SEPARATOR).splitAsStream(text).skip(1) : text.lines();
        List<Feature> features = new ArrayList<>();
        String crs = null;
        int number = 0;
        for (Iterator<String> each = records.iterator(); each.hasNext(); ) {
            String json = each.next();
            String where = (isSeparated ? "record " : "line ") + ++number;
            if (json.isBlank()) {
                continue;
            }
            Layer part = part(json, budget.scratch());
            crs = crs == null ? part.declaredCrs() : crs;
            part.features().forEach(one -> features.add(new Feature(where, one.shapes(), one.fields()).keptIn(budget)));
        }
        return new Layer(features, crs);
    }

    private static Layer part(String json, ReadingBudget budget) {
        try {
            return GeoJson.read(Json.parse(json, budget).node(), budget);
        } catch (BadInputException e) {
            String reason = String.valueOf(e.getMessage()).replaceFirst("^line \\d+, ", "");
            return new Layer(List.of(Feature.unreadable("", reason)), null);
        }
    }
}
