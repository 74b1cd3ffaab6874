package dev.roost.formats.tasks;

import dev.roost.formats.FileLimits;
import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.Text;
import dev.roost.formats.gis.Archive;
import dev.roost.formats.gis.Element;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.GeoJson;
import dev.roost.formats.gis.Gpx;
import dev.roost.formats.gis.Kml;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.LooseXml;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.Shapefile;
import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens a file of any kind. The content decides the kind, since names and extensions often mislead. */
final class Sources {
    private static final int OLE_MAGIC = 0xD0CF11E0;

    private final TaskOptions options;
    private final ReadingBudget budget;
    private final @Nullable Charset encoding;
    private final Map<String, Supplier<Source>> byName = new LinkedHashMap<>();

    Sources(byte[] content, TaskOptions options, ReadingBudget budget) {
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
        if (!Archive.isZip(content)) {
            byName.put(name, () -> text(name, content));
            return;
        }
        Archive archive = Archive.of(content, budget);
        if (!archive.endingIn("xl/workbook.xml").isEmpty()) {
            for (Workbooks.Page page : Workbooks.read(content, archive, budget)) {
                String sheet = name.isEmpty() ? page.name() : name + "/" + page.name();
                byName.put(
                        sheet,
                        () -> page.hidden() && options.sheet() == null
                                ? new Source(
                                        sheet,
                                        "XLSX",
                                        null,
                                        new Layer(List.of(Feature.unreadable("every row", "a hidden sheet")), null),
                                        null)
                                : Source.of(sheet, "XLSX", null, new Table(page.rows(), options), budget.scratch()));
            }
        } else if (name.isEmpty()) {
            openFiles(archive);
        }
        if (byName.isEmpty()) {
            throw new BadInputException(
                    "this zip holds no Shapefile, KML, GPX, GeoJSON, CSV or XLSX file; save a spreadsheet as XLSX or CSV");
        }
    }

    private void openFiles(Archive archive) {
        for (String name : archive.endingIn(".shp")) {
            byName.put(
                    name,
                    () -> new Source(
                            name, "Shapefile", null, Shapefile.read(archive, name, encoding, budget.scratch()), null));
        }
        archive.endingIn(".kml", ".gpx", ".geojson", ".csv", ".tsv", ".xlsx").forEach(name -> openFile(archive, name));
        if (byName.isEmpty()) {
            archive.endingIn(".json", ".txt").forEach(name -> openFile(archive, name));
        }
    }

    /** Only a workbook is read at once, for the names of its sheets. */
    private void openFile(Archive archive, String name) {
        FileLimits.LAYERS.require(byName.size());
        if (Archive.isZip(archive.bytes(name))) {
            open(name, archive.bytes(name));
        } else {
            byName.put(name, () -> text(name, archive.bytes(name)));
        }
    }

    private Source text(String name, byte[] content) {
        if (Shapefile.isShp(content)) {
            throw new BadInputException(
                    "this is one part of a Shapefile; zip the .shp together with its .dbf and .prj");
        }
        if (content.length > 4 && ByteBuffer.wrap(content).getInt() == OLE_MAGIC) {
            throw new BadInputException("this is an old Excel file, or one with a password; save it as XLSX or CSV");
        }
        Charset charset = encoding != null ? encoding : Text.charsetOf(content, LooseXml.declaredEncoding(content));
        ReadingBudget scratch = budget.scratch();
        String text = Text.decode(content, charset, scratch);
        if (text.isBlank()) {
            throw new BadInputException("the file is empty");
        }
        if (GeoJson.isJson(text)) {
            return new Source(
                    name,
                    "GeoJSON",
                    charset,
                    GeoJson.read(Json.parse(text, scratch).node(), scratch),
                    null);
        }
        if (!text.stripLeading().startsWith("<")) {
            List<Row> rows = DelimitedText.rows(text, scratch);
            rows.forEach(row -> row.keptIn(budget));
            return Source.of(name, "CSV", charset, new Table(rows, options), scratch);
        }
        Element root = LooseXml.parse(text, scratch);
        if (Kml.isRoot(root)) {
            return new Source(name, "KML", charset, Kml.read(root, scratch), null);
        }
        if (root.name().equals("gpx")) {
            return new Source(name, "GPX", charset, Gpx.read(root, scratch), null);
        }
        throw new BadInputException("this XML is neither KML nor GPX: it starts with <" + root.name() + ">");
    }
}
