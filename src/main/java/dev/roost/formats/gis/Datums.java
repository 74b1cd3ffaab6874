package dev.roost.formats.gis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Finds a datum by its EPSG or ESRI name, in the table that comes with Proj4J. */
final class Datums {
    /** EPSG numbers a classic datum 6xxx, and the geographic system on it 4xxx. */
    private static final int DATUM_TO_SYSTEM = -2000;

    private Datums() {}

    /** Its ellipsoid and its shift to WGS84 as PROJ parameters, where the shift is known. */
    static Optional<String> parameters(String name) {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (InputStream table = Objects.requireNonNull(Datums.class.getResourceAsStream("/proj4/gdal_datum.csv"));
                CSVParser rows = CSVParser.parse(table, StandardCharsets.UTF_8, format)) {
            return rows.stream()
                    .filter(row -> row.get(0).matches("6\\d{3}"))
                    .filter(row -> plain(row.get(1)).equals(plain(name))
                            || plain(row.get(row.size() - 1)).equals(plain(name)))
                    .findFirst()
                    .flatMap(row -> SourceCrs.definition("EPSG:" + (Integer.parseInt(row.get(0)) + DATUM_TO_SYSTEM)))
                    .filter(definition -> !name.isBlank() && definition.matches(".*\\+(datum|towgs84)=.*"))
                    .map(definition ->
                            definition.replaceAll("\\+(proj|pm)=\\S+", "").strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("^d_|[^a-z0-9+]", "");
    }
}
