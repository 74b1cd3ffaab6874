package dev.roost.formats.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.FileLimits;
import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.Text;
import dev.roost.formats.gis.Archive;
import dev.roost.formats.gis.Element;
import dev.roost.formats.gis.EsriJson;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.GeoJson;
import dev.roost.formats.gis.GeoJsonSeq;
import dev.roost.formats.gis.GeoPackage;
import dev.roost.formats.gis.Gpx;
import dev.roost.formats.gis.Kml;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.LooseXml;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.OtherFormats;
import dev.roost.formats.gis.Shapefile;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens a file of any kind. The content decides the kind, since names and extensions often mislead. */
final class Sources {
    private static final String[] READ = {
        ".kml",
        ".gpx",
        ".geojson",
        ".geojsonl",
        ".geojsons",
        ".geojsonseq",
        ".csv",
        ".tsv",
        ".xlsx",
        ".xlsm",
        ".xls",
        ".ods",
        ".gpkg",
        ".plan",
        ".waypoints"
    };
    /** As often notes or metadata as data. */
    private static final String[] READ_IF_ALONE = {".json", ".jsonl", ".ndjson", ".txt", ".dat"};

    private static final Pattern SHAPEFILE_PART =
            Pattern.compile("(?is)(.*?)\\.(dbf|shx|prj|cpg|sbn|sbx|qix|qpj|qmd|qml|fix|cst|shp\\.xml)");
    private static final Pattern KML_PART = Pattern.compile("(?is).*\\.(png|jpe?g|gif|bmp|dae|xsl)");
    private static final Pattern MAP_TEXT = Pattern.compile("^\\W*QGC WPL|\"(features|geometry|geometryType)\"\\s*:");
    private static final int START_BYTES = 2000;
    private static final int MOST_NAMED = 10;

    private final TaskOptions options;
    private final ReadingBudget budget;
    private final @Nullable Charset encoding;
    private final Map<String, Supplier<Source>> byName = new LinkedHashMap<>();
    private final @Nullable SourceCrs given;
    private final Remarks remarks;

    Sources(byte[] content, TaskOptions options, @Nullable SourceCrs given, ReadingBudget budget, Remarks remarks) {
        this.given = given;
        this.remarks = remarks;
        this.budget = budget;
        this.options = options;
        this.encoding = options.encoding() == null ? null : Text.charset(options.encoding());
        open("", content);
        FileLimits.LAYERS.require(byName.size());
    }

    List<String> names() {
        return byName.keySet().stream().filter(name -> !name.isEmpty()).toList();
    }

    /** The one that was asked for, or all. */
    List<Source> read() {
        String wanted = options.sheet();
        if (wanted != null && !byName.containsKey(wanted)) {
            throw new BadInputException("it has no sheet " + NumberText.quote(wanted)
                    + (names().isEmpty() ? "" : "; there are " + String.join(", ", names())));
        }
        List<Source> sources = new ArrayList<>();
        byName.forEach((name, source) -> {
            try {
                if (wanted == null || wanted.equals(name)) {
                    Source opened = source.get();
                    opened.layer().keptIn(budget);
                    sources.add(opened);
                }
            } catch (BadInputException e) {
                throw name.isEmpty() ? e : e.at(name);
            }
        });
        return sources;
    }

    private void open(String name, byte[] content) {
        if (GeoPackage.isGeoPackage(content)) {
            GeoPackage.read(content, budget).forEach((table, layer) -> {
                String path = inside(name, table);
                byName.put(path, () -> Source.of(path, "GeoPackage", null, layer));
            });
        } else if (XlsWorkbooks.isOffice(content)) {
            openSheets(name, "XLS", XlsWorkbooks.read(content, budget));
        } else if (!Archive.isZip(content)) {
            byName.put(name, () -> text(name, content));
        } else {
            Archive archive = Archive.of(content, budget);
            if (!archive.endingIn("xl/workbook.xml").isEmpty()) {
                openSheets(name, "XLSX", Workbooks.read(content, archive, budget));
            } else if (OdsWorkbooks.isOpenDocument(archive)) {
                openSheets(name, "ODS", OdsWorkbooks.read(archive, budget));
            } else if (name.isEmpty()) {
                openFiles(archive);
            } else {
                throw new BadInputException("this is a zip under another name; unzip it first");
            }
        }
    }

    private static String inside(String file, String part) {
        return file.isEmpty() ? part : file + "/" + part;
    }

    private void openSheets(String name, String kind, List<Sheet> all) {
        List<Sheet> sheets =
                all.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        if (sheets.isEmpty()) {
            throw new BadInputException("the workbook is empty");
        }
        Layer hidden = new Layer(List.of(Feature.unreadable("every row", "a hidden sheet")), null);
        for (Sheet sheet : sheets) {
            String path = inside(name, sheet.name());
            byName.put(
                    path,
                    () -> sheet.hidden() && options.sheet() == null
                            ? Source.of(path, kind, null, hidden)
                            : Source.of(path, kind, null, new Table(sheet.rows(), options, given), budget.scratch()));
        }
    }

    private void openFiles(Archive archive) {
        Set<String> unread = new LinkedHashSet<>(archive.endingIn(""));
        Set<String> shapefiles = new HashSet<>();
        for (String name : archive.endingIn(".shp")) {
            byName.put(
                    name,
                    () -> Source.of(
                            name, "Shapefile", null, Shapefile.read(archive, name, encoding, budget.scratch())));
            shapefiles.add(name.substring(0, name.lastIndexOf('.')).toLowerCase(Locale.ROOT));
            unread.remove(name);
        }
        List<String> files = new ArrayList<>(archive.endingIn(READ));
        boolean areAlone = files.isEmpty() && shapefiles.isEmpty();
        archive.endingIn(READ_IF_ALONE).stream()
                .filter(name -> areAlone || startsLikeAMap(archive.bytes(name)))
                .forEach(files::add);
        files.forEach(name -> openFile(archive, name));
        files.forEach(unread::remove);
        boolean hasKml = !archive.endingIn(".kml").isEmpty();
        unread.removeIf(name -> {
            Matcher part = SHAPEFILE_PART.matcher(name);
            return (part.matches() && shapefiles.contains(part.group(1).toLowerCase(Locale.ROOT)))
                    || (hasKml && KML_PART.matcher(name).matches());
        });
        report(unread);
    }

    private static boolean startsLikeAMap(byte[] content) {
        return MAP_TEXT.matcher(
                        new String(content, 0, Math.min(content.length, START_BYTES), StandardCharsets.ISO_8859_1))
                .find();
    }

    private void report(Set<String> unread) {
        Map<String, String> firstOfKind = new LinkedHashMap<>();
        unread.forEach(name -> OtherFormats.ofName(name).ifPresent(kind -> firstOfKind.putIfAbsent(kind, name)));
        List<String> named = firstOfKind.entrySet().stream()
                .map(kind -> kind.getValue() + " is, or is part of, " + kind.getKey())
                .toList();
        String list = unread.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (unread.size() > MOST_NAMED ? " and " + (unread.size() - MOST_NAMED) + " more" : "");
        if (byName.isEmpty()) {
            throw new BadInputException(
                    !named.isEmpty()
                            ? named.get(0)
                            : "this zip holds no table, map file or mission"
                                    + (list.isEmpty() ? "" : ", only " + list));
        }
        if (options.sheet() == null && !unread.isEmpty()) {
            named.forEach(remarks::doubt);
            remarks.note("not read from the zip: " + list);
        }
    }

    /** Only a file of several sheets or layers is read at once, for their names. */
    private void openFile(Archive archive, String name) {
        FileLimits.LAYERS.require(byName.size());
        byte[] content = archive.bytes(name);
        if (Archive.isZip(content) || GeoPackage.isGeoPackage(content) || XlsWorkbooks.isOffice(content)) {
            try {
                open(name, content);
            } catch (BadInputException e) {
                throw e.at(name);
            }
        } else {
            byName.put(name, () -> text(name, archive.bytes(name)));
        }
    }

    private Source text(String name, byte[] content) {
        if (Shapefile.isShp(content)) {
            throw new BadInputException(
                    "this is one part of a Shapefile; zip the .shp together with its .dbf and .prj");
        }
        Optional<String> other = OtherFormats.ofContent(content);
        if (other.isPresent()) {
            throw new BadInputException("this is " + other.get());
        }
        Charset charset = encoding != null ? encoding : Text.charsetOf(content, LooseXml.declaredEncoding(content));
        ReadingBudget scratch = budget.scratch();
        String text = Text.decode(content, charset, scratch);
        if (text.isBlank()) {
            throw new BadInputException("the file is empty");
        }
        if (text.chars().limit(START_BYTES).filter(c -> c < '\t').count() > START_BYTES / 100) {
            throw new BadInputException(
                    "this is a binary file of a kind that is not read; export it as CSV or GeoPackage");
        }
        if (GeoJsonSeq.isSequence(text)) {
            return Source.of(name, "GeoJSONSeq", charset, GeoJsonSeq.read(text, scratch));
        }
        if (GeoJson.isJson(text)) {
            return json(name, charset, Json.parse(text, scratch).node(), scratch);
        }
        if (MissionFiles.isWaypoints(text)) {
            return Source.of(name, "MAVLink waypoints", charset, MissionFiles.waypoints(text, scratch));
        }
        if (!text.stripLeading().startsWith("<")) {
            List<Row> rows = DelimitedText.rows(text, scratch);
            rows.forEach(row -> row.keptIn(budget));
            return Source.of(name, "CSV", charset, new Table(rows, options, given), scratch);
        }
        Element root = LooseXml.parse(text, scratch);
        if (Kml.isRoot(root)) {
            return Source.of(name, "KML", charset, Kml.read(root, scratch));
        }
        if (root.name().equals("gpx")) {
            return Source.of(name, "GPX", charset, Gpx.read(root, scratch));
        }
        throw new BadInputException("this XML is neither KML nor GPX: it starts with <" + root.name() + ">");
    }

    private static Source json(String name, Charset charset, JsonNode root, ReadingBudget budget) {
        if (MissionFiles.isPlan(root)) {
            return Source.of(name, "QGroundControl plan", charset, MissionFiles.plan(root, budget));
        }
        JsonNode first = root.path(0);
        boolean isEsri = EsriJson.isEsri(root);
        if (!isEsri
                && first.isObject()
                && Stream.of("geometry", "coordinates", "geometries", "properties")
                        .noneMatch(first::has)) {
            throw new BadInputException("this JSON is a list of records, not GeoJSON; save it as CSV");
        }
        Source source = isEsri
                ? Source.of(name, "Esri JSON", charset, EsriJson.read(root, budget))
                : Source.of(name, "GeoJSON", charset, GeoJson.read(root, budget));
        if (EsriJson.isPartial(root)) {
            source.remarks()
                    .doubt("the server sent only part of the layer (exceededTransferLimit); download the rest too");
        }
        return source;
    }
}
