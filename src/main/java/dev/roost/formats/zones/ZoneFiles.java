package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.FileLimits;
import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.Text;
import dev.roost.formats.gis.Archive;
import dev.roost.formats.gis.Element;
import dev.roost.formats.gis.GeoJson;
import dev.roost.formats.gis.Kml;
import dev.roost.formats.gis.LooseXml;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads no-fly zones from GeoJSON, KML, KMZ, ED-269 or ED-318, told apart by their content. */
public final class ZoneFiles {
    private static final int TREE_GROWTH = 12;

    private ZoneFiles() {}

    /**
     * Reads every zone in the file, and refuses a file that holds none.
     *
     * @param crs an EPSG code, for GeoJSON in projected coordinates that does not name its system
     * @param takenNames the ids of the zones that there already are, which the new ones avoid
     */
    public static ZoneFile read(String fileName, byte[] content, @Nullable String crs, Set<String> takenNames) {
        try {
            ReadingBudget budget = new ReadingBudget();
            Zones zones = new Zones(crs == null || crs.isBlank() ? null : SourceCrs.named(crs), takenNames, budget);
            String kind = "";
            for (Supplier<byte[]> document : documents(content, budget)) {
                kind = readInto(zones, document.get(), budget);
            }
            ZoneFile file = zones.toFile(kind);
            if (file.zones().isEmpty()) {
                throw new BadInputException("it holds no zones"
                        + file.leftOut().stream()
                                .findFirst()
                                .map(first -> "; " + first)
                                .orElse(""));
            }
            return file;
        } catch (BadInputException e) {
            throw e.at(fileName);
        }
    }

    private static List<Supplier<byte[]>> documents(byte[] content, ReadingBudget budget) {
        if (!Archive.isZip(content)) {
            return List.of(() -> content);
        }
        Archive archive = Archive.of(content, budget);
        List<String> names = archive.endingIn(".kml", ".geojson", ".json");
        if (names.isEmpty()) {
            throw new BadInputException("this zip holds no KML, GeoJSON, ED-269 or ED-318 file");
        }
        FileLimits.LAYERS.require(names.size());
        return names.stream()
                .<Supplier<byte[]>>map(name -> () -> archive.bytes(name))
                .toList();
    }

    private static String readInto(Zones zones, byte[] content, ReadingBudget budget) {
        String text = Text.decode(content, Text.charsetOf(content, LooseXml.declaredEncoding(content)), budget);
        if (GeoJson.isJson(text)) {
            JsonNode root = Json.parse(text, budget).node();
            if (root.findValue("horizontalProjection") != null) {
                // Its zones are all found before any is read.
                budget.spend((long) TREE_GROWTH * text.length());
                zones.add(GeoZones.ed269(root, budget));
                return "ED-269";
            }
            zones.add(GeoZones.geoJson(root, budget));
            return root.findValue("zoneAuthority") != null || root.findValue("upperReference") != null
                    ? "ED-318"
                    : "GeoJSON";
        }
        Element root = text.stripLeading().startsWith("<") ? LooseXml.parse(text, budget) : null;
        if (root == null || !Kml.isRoot(root)) {
            throw new BadInputException(
                    text.isBlank() ? "the file is empty" : "this is not GeoJSON, KML, KMZ, ED-269 or ED-318");
        }
        zones.add(Kml.read(root, budget));
        return "KML";
    }
}
