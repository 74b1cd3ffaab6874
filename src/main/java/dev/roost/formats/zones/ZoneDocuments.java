package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.FileLimits;
import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.Text;
import dev.roost.formats.gis.Archive;
import dev.roost.formats.gis.Element;
import dev.roost.formats.gis.EsriJson;
import dev.roost.formats.gis.GeoJson;
import dev.roost.formats.gis.GeoJsonSeq;
import dev.roost.formats.gis.GeoPackage;
import dev.roost.formats.gis.Kml;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.LooseXml;
import dev.roost.formats.gis.Shapefile;
import dev.roost.model.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a zone file of any kind, which its content decides, and hands on one layer after another. */
final class ZoneDocuments {
    private static final String KINDS =
            "GeoJSON, KML, KMZ, ED-269, ED-318, OpenAIR, GeoPackage, Esri JSON or a zipped Shapefile";
    private static final int MOST_NAMED = 8;
    /** What only describes or decorates another file. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?is).*\\.(shx|prj|cpg|sbn|sbx|qix|qpj|qmd|qml|sld|lyr|shp\\.xml|xsd|xsl|png|jpe?g|gif|gpkg-wal|gpkg-shm)");

    private static final Pattern MAY_HOLD_ZONES =
            Pattern.compile("(?is).*\\.(kml|xml|gpkg|[a-z]*json[a-z]*|txt|air|openair)|(.*/)?[^.]*");

    interface Reader {
        /** The name is empty where the file is no zip and has one layer. */
        void read(String name, Layer layer, ReadingBudget room);
    }

    final Set<String> kinds = new LinkedHashSet<>();
    final List<String> warnings = new ArrayList<>();
    /** A line that names a zip's other files, if it has any. */
    final List<String> unread = new ArrayList<>();

    private final ReadingBudget budget;
    private final Reader reader;
    private int layers;
    /** What is left beside the file that is open. */
    private ReadingBudget scratch;

    ZoneDocuments(byte[] content, ReadingBudget budget, Reader reader) {
        this.budget = budget;
        this.reader = reader;
        scratch = budget;
        if (Archive.isZip(content)) {
            openZip(Archive.of(content, budget));
        } else if (!open("", content)) {
            throw new BadInputException(UnreadZones.of(content).orElse("this is not " + KINDS));
        }
    }

    private void openZip(Archive archive) {
        List<String> shapefiles = archive.endingIn(".shp");
        Set<String> tables = new LinkedHashSet<>();
        shapefiles.forEach(name -> tables.add(Fields.plain(name.substring(0, name.length() - 3) + "dbf")));
        List<String> others = new ArrayList<>();
        for (String name : archive.endingIn("")) {
            try {
                if (shapefiles.contains(name)) {
                    scratch = budget.scratch();
                    add("Shapefile", name, Shapefile.read(archive, name, null, scratch));
                } else if (!COMPANION.matcher(name).matches()
                        && !tables.contains(Fields.plain(name))
                        && !(MAY_HOLD_ZONES.matcher(name).matches() && open(name, archive.bytes(name)))) {
                    others.add(name);
                }
            } catch (BadInputException e) {
                throw e.at(name);
            }
        }
        List<String> named = others.stream()
                .limit(MOST_NAMED)
                .map(name -> name
                        + UnreadZones.named(name).map(what -> " (" + what + ")").orElse(""))
                .toList();
        String list = String.join("; ", named)
                + (others.size() > MOST_NAMED ? "; and " + (others.size() - MOST_NAMED) + " more" : "");
        if (layers == 0) {
            throw new BadInputException("this zip holds no " + KINDS.replace("a zipped ", "")
                    + (others.isEmpty() ? "" : "; it has " + list));
        }
        if (!others.isEmpty()) {
            unread.add("not read from the zip: " + list);
        }
    }

    /** Says whether it is a zone file. One that is, but is damaged, is refused. */
    private boolean open(String name, byte[] content) {
        scratch = budget.scratch();
        if (GeoPackage.isGeoPackage(content)) {
            Map<String, Layer> tables = GeoPackage.read(content, scratch);
            tables.forEach((table, layer) ->
                    add("GeoPackage", tables.size() == 1 ? name : (name.isEmpty() ? "" : name + "/") + table, layer));
            return true;
        }
        String text = Text.decode(content, Text.charsetOf(content, LooseXml.declaredEncoding(content)), scratch);
        if (text.isBlank() && name.isEmpty()) {
            throw new BadInputException("the file is empty");
        }
        // Whatever else a zip holds must not refuse it by being malformed.
        boolean isBeside = !name.isEmpty() && !name.matches("(?is).*\\.(kml|geojson)");
        if (isBeside
                && Stream.of("<kml", "\"geometr", "\"coordinates\"").noneMatch(text::contains)
                && !OpenAir.isOpenAir(text)) {
            return false;
        }
        if (GeoJsonSeq.isSequence(text)) {
            add("GeoJSONSeq", name, GeoJsonSeq.read(text, scratch));
            return true;
        }
        if (GeoJson.isJson(text)) {
            return openJson(name, text);
        }
        if (text.stripLeading().startsWith("<")) {
            Element root = UnreadZones.of(content).isPresent() ? null : LooseXml.parse(text, scratch);
            if (root == null || !Kml.isRoot(root)) {
                return false;
            }
            add("KML", name, Kml.read(root, scratch));
            return true;
        }
        if (OpenAir.isOpenAir(text)) {
            add("OpenAIR", name, OpenAir.read(text, scratch));
            return true;
        }
        return false;
    }

    private boolean openJson(String name, String text) {
        JsonNode root = Json.parse(text, scratch).node();
        if (isPartial(root)) {
            warnings.add(
                    (name.isEmpty() ? "The file" : name) + " is a partial export: the server stopped at its limit ("
                            + (EsriJson.isPartial(root) ? "exceededTransferLimit" : "more features matched")
                            + "), so zones are missing. Download a smaller area, or every page.");
        }
        if (text.contains("\"horizontalProjection\"")) {
            Layer layer = GeoZones.ed269(root, scratch);
            if (!layer.features().isEmpty()) {
                add("ED-269", name, layer);
                return true;
            }
        }
        if (EsriJson.isEsri(root)) {
            add("Esri JSON", name, EsriJson.read(root, scratch));
            return true;
        }
        if (root.path("type").asText().equals("Topology")
                || Stream.of("\"coordinates\"", "\"features\"", "\"geometry\"").noneMatch(text::contains)
                || (root.isObject() && !root.has("type") && !root.has("features"))) {
            return false;
        }
        boolean isEd318 = text.contains("\"zoneAuthority\"") || text.contains("\"upperReference\"");
        add(isEd318 ? "ED-318" : "GeoJSON", name, GeoZones.geoJson(root, scratch));
        return true;
    }

    /** ArcGIS says so outright; a WFS says how many features there were. */
    private static boolean isPartial(JsonNode root) {
        long matched = Math.max(
                root.path("numberMatched").asLong(), root.path("totalFeatures").asLong());
        return EsriJson.isPartial(root) || matched > root.path("features").size();
    }

    private void add(String kind, String name, Layer layer) {
        FileLimits.LAYERS.require(++layers);
        kinds.add(kind);
        reader.read(name, layer, scratch);
    }
}
