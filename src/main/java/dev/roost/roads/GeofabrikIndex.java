package dev.roost.roads;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.roost.model.BadInputException;
import dev.roost.roads.GeofabrikSource.Extract;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Geofabrik's list of extracts, searched by name. */
final class GeofabrikIndex {
    private static final int MOST_SUGGESTIONS = 5;
    private static final int LONGEST_QUERY = 200;

    /** No dots before the file's ending, so a path cannot climb out of the source. */
    private static final Pattern PBF_PATH = Pattern.compile("([\\w-]+(?:/[\\w-]+)*)-latest\\.osm\\.pbf");

    private final List<Extract> extracts = new ArrayList<>();

    /** A mirror's index may still point at the public site: only the path is kept, and read from the base. */
    GeofabrikIndex(byte[] json, URI base) throws IOException {
        JsonNode features;
        try {
            features = new ObjectMapper().readTree(json).path("features");
        } catch (JsonProcessingException e) {
            throw new IOException("its index is not JSON", e);
        }
        for (JsonNode feature : features) {
            JsonNode properties = feature.path("properties");
            String url = properties.path("urls").path("pbf").asText();
            Stream.of(base.toString(), GeofabrikSource.PUBLIC.toString())
                    .filter(url::startsWith)
                    .map(site -> PBF_PATH.matcher(url.substring(site.length())))
                    .filter(Matcher::matches)
                    .findFirst()
                    .ifPresent(path -> extracts.add(
                            new Extract(path.group(1), properties.path("name").asText(path.group(1)))));
        }
        if (extracts.isEmpty()) {
            throw new IOException("its index lists no extracts");
        }
    }

    /** By whole path, by the end of one, or by title, in any case and with or without accents. */
    Extract find(String name) {
        String path = Stream.of(
                        name.strip().replaceAll("(-latest)?\\.osm\\.pbf$", "").split("/"))
                .map(Regions::slug)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"));
        if (path.isEmpty() || name.length() > LONGEST_QUERY) {
            throw new BadInputException("give the name of a Geofabrik region, such as \"andorra\"");
        }
        List<Extract> matches = extracts.stream()
                .filter(extract -> ("/" + extract.path()).endsWith("/" + path)
                        || Regions.slug(extract.title()).equals(path))
                .toList();
        if (matches.size() > 1) {
            return matches.stream()
                    .filter(extract -> extract.path().equals(path))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "\"" + name + "\" names more than one Geofabrik region: use " + choice(matches)));
        }
        return matches.stream().findFirst().orElseThrow(() -> unknown(name, path));
    }

    private BadInputException unknown(String name, String path) {
        String last = path.substring(path.lastIndexOf('/') + 1);
        List<Extract> near = extracts.stream()
                .filter(extract -> unlikeness(last, extract) <= 1 + last.length() / 4)
                .sorted(Comparator.comparingInt(extract -> unlikeness(last, extract)))
                .limit(MOST_SUGGESTIONS)
                .toList();
        return new BadInputException("Geofabrik has no region \"" + name + "\": "
                + (near.isEmpty()
                        ? "try the country, state or county that holds it"
                        : "did you mean " + choice(near) + "?"));
    }

    private static String choice(List<Extract> options) {
        return options.stream().map(extract -> "\"" + extract.path() + "\"").collect(Collectors.joining(" or "));
    }

    private static int unlikeness(String wanted, Extract extract) {
        return Stream.of(extract.regionName(), Regions.slug(extract.title()))
                .mapToInt(known -> wanted.length() > 2 && known.contains(wanted) ? 1 : editDistance(wanted, known))
                .min()
                .orElseThrow();
    }

    private static int editDistance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
