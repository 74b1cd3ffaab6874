package dev.roost.formats.gis;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** Reads a GeoPackage's feature tables, from a copy in memory. Views are queries, which are reported and never run. */
public final class GeoPackage {
    private static final byte[] MAGIC = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_BYTES = 100;
    private static final int JOURNAL_MODE_BYTE = 18;
    /** By the code in a geometry's flags. */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};

    private static final String OWN_TABLES = """
            SELECT count(*) FROM sqlite_master WHERE type = 'table' AND rootpage > 0
            AND lower(name) IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')""";
    private static final String FEATURE_TABLES = """
            SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition, m.rootpage
            FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
            JOIN sqlite_master m ON m.name = g.table_name COLLATE NOCASE AND m.type IN ('table', 'view')""";

    private record Listed(
            String name, String geometry, @Nullable String crs, boolean isStored) {}

    private GeoPackage() {}

    /** True of any SQLite database; reading says if it is no GeoPackage. */
    public static boolean isGeoPackage(byte[] content) {
        return content.length >= HEADER_BYTES && Arrays.equals(content, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /** A layer for each feature table, by its name; never none. Features are counted against the budget. */
    public static Map<String, Layer> read(byte[] content, ReadingBudget budget) {
        budget.requireRoom(2L * content.length);
        try (SQLiteConnection database = JDBC.createConnection("jdbc:sqlite::memory:", new Properties());
                Statement query = database.createStatement()) {
            query.execute("PRAGMA trusted_schema = OFF");
            query.execute("PRAGMA cell_size_check = ON");
            load(database, content);
            Map<String, Layer> layers = new LinkedHashMap<>();
            for (Listed table : tables(query)) {
                List<Feature> features = table.isStored
                        ? features(query, table, budget)
                        : List.of(Feature.unreadable("every feature", "a view, not a table; export it as a layer"));
                layers.put(table.name, new Layer(features, table.crs));
            }
            if (layers.isEmpty()) {
                throw new BadInputException("this database holds no GeoPackage layer of points, lines or areas;"
                        + " if it is SpatiaLite, convert it with: ogr2ogr out.gpkg FILE");
            }
            return layers;
        } catch (SQLException e) {
            throw new BadInputException("the GeoPackage is damaged or cut short", e);
        }
    }

    private static void load(SQLiteConnection database, byte[] content) throws SQLException {
        // A file that QGIS has open says that it has a write-ahead log, which a database in memory cannot have.
        byte[] copy = content.clone();
        Arrays.fill(copy, JOURNAL_MODE_BYTE, JOURNAL_MODE_BYTE + 2, (byte) 1);
        database.deserialize("main", copy);
        // SQLite's memory is outside the heap, and a computed column could ask for any amount of it, or of time.
        database.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, content.length);
        int mostSteps = (int) Math.min(Integer.MAX_VALUE, 1_000_000 + 20L * content.length);
        ProgressHandler.setHandler(database, mostSteps, new ProgressHandler() {
            @Override
            protected int progress() {
                return 1;
            }
        });
    }

    private static List<Listed> tables(Statement query) throws SQLException {
        List<Listed> tables = new ArrayList<>();
        try (ResultSet count = query.executeQuery(OWN_TABLES)) {
            if (!count.next() || count.getInt(1) != 2) {
                return tables;
            }
        }
        try (ResultSet rows = query.executeQuery(FEATURE_TABLES)) {
            while (rows.next()) {
                tables.add(new Listed(
                        String.valueOf(rows.getString(1)),
                        String.valueOf(rows.getString(2)),
                        crs(rows.getString(3), rows.getInt(4), String.valueOf(rows.getString(5))),
                        rows.getInt(6) > 0));
                FileLimits.LAYERS.require(tables.size());
            }
        }
        return tables;
    }

    private static @Nullable String crs(@Nullable String authority, int code, String definition) {
        boolean isDefined = definition.matches("(?s)\\s*(PROJ|GEO|COMP).*");
        boolean isEpsg = "EPSG".equalsIgnoreCase(authority) && code > 0;
        if (isEpsg && (!isDefined || SourceCrs.definition("EPSG:" + code).isPresent())) {
            return "EPSG:" + code;
        }
        return isDefined ? definition : null;
    }

    private static List<Feature> features(Statement query, Listed table, ReadingBudget budget) throws SQLException {
        List<Feature> features = new ArrayList<>();
        try (ResultSet rows = query.executeQuery("SELECT * FROM \"" + table.name.replace("\"", "\"\"") + "\"")) {
            List<String> names = new ArrayList<>();
            FileLimits.COLUMNS.require(rows.getMetaData().getColumnCount());
            while (names.size() < rows.getMetaData().getColumnCount()) {
                names.add(rows.getMetaData().getColumnName(names.size() + 1));
            }
            while (rows.next()) {
                List<Shape> shapes = List.of();
                Map<String, String> fields = new LinkedHashMap<>();
                ReadingBudget row = budget.scratch();
                for (int column = 0; column < names.size(); column++) {
                    Object value = rows.getObject(column + 1);
                    if (value instanceof byte[] blob) {
                        shapes = names.get(column).equalsIgnoreCase(table.geometry) ? shapes(blob, row) : shapes;
                    } else if (value != null && !value.toString().isEmpty()) {
                        fields.put(names.get(column), row.keep(text(value)));
                    }
                }
                features.add(new Feature("feature " + (features.size() + 1), shapes, fields).keptIn(budget));
            }
        }
        return features;
    }

    private static String text(Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    private static List<Shape> shapes(byte[] blob, ReadingBudget budget) {
        int start = blob.length > 8 && blob[0] == 'G' && blob[1] == 'P' ? 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7] : -1;
        return start < 0 || start >= blob.length
                ? List.of(new Shape.Unreadable("a damaged geometry"))
                : Wkb.shapes(ByteBuffer.wrap(blob, start, blob.length - start), budget);
    }
}
