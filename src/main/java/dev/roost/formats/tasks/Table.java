package dev.roost.formats.tasks;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.Shape;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet, with a feature for each row under its header. */
final class Table {
    /** A reference to a square of this size is as good as a position. */
    private static final int FINE_SQUARE_M = 10;

    private final List<Row> rows;
    private final TaskOptions options;
    private final @Nullable Header header;
    private final List<String> names;
    private final @Nullable SourceCrs given;
    private final Grids grids;

    /** @param given the system that the options name */
    Table(List<Row> written, TaskOptions options, @Nullable SourceCrs given) {
        this.rows = TwoRowHeader.joined(written);
        this.options = options;
        this.given = given;
        this.grids = new Grids(given);
        this.header = Header.find(rows, options.columns()).orElse(null);
        this.names = Header.names(rows, header == null ? Header.likeliestRow(rows) : header.index());
    }

    List<String> names() {
        return names;
    }

    Columns chosen() {
        return header == null
                ? Columns.UNCHOSEN
                : Columns.position(
                        names.get(header.columns().x()),
                        names.get(header.columns().y()));
    }

    Optional<String> lack() {
        if (header != null) {
            return Optional.empty();
        }
        String x = options.columns().x();
        String found = rows.isEmpty()
                ? "it is empty"
                : "the columns are " + String.join(", ", names.subList(0, Math.min(names.size(), 30)));
        return Optional.of(
                x != null
                        ? "no row has the headings \"" + x + "\" and \""
                                + options.columns().y() + "\"; " + found
                        : "no row names the coordinates' columns (" + found
                                + "); head them \"latitude\" and \"longitude\", or choose them (on the command line, with --x and --y)");
    }

    /** The systems that the rows named for themselves, in which case the layer is in WGS84 already. */
    Set<String> ownSystems() {
        return grids.used();
    }

    Layer layer(ReadingBudget budget, Remarks remarks) {
        if (header == null) {
            return new Layer(List.of(), null);
        }
        PositionColumns columns = header.columns();
        List<Row> body = body(header);
        boolean inDegrees = columns.namedAsDegrees() && header.score() > 0;
        SystemColumn system = inDegrees || columns.isReference() || !mayBeMetres(header)
                ? null
                : SystemColumn.find(header.sample(), body, given).orElse(null);
        // Degrees have no thousands, so there a lone mark is always the decimal one.
        NumberText numbers = inDegrees ? NumberText.UNGROUPED : numbers(header, system != null);
        PositionColumns.Style style = new PositionColumns.Style(numbers, columns.meaningOfO(body), options.swap());
        List<Feature> features = new ArrayList<>();
        for (Row row : body) {
            String where = "line " + row.line();
            if (row.width() > names.size()) {
                features.add(Feature.unreadable(
                                where,
                                row.width() + " cells under " + names.size()
                                        + " headings; a cell that holds the separator needs quotes")
                        .keptIn(budget));
            } else if (header.index() < 0
                    || !row.cells().equals(rows.get(header.index()).cells())) {
                features.add(
                        new Feature(where, shapes(row, columns, style, system), fields(row, columns)).keptIn(budget));
            }
        }
        remark(header, system, remarks);
        return new Layer(features, inDegrees ? Layer.DEGREES : null);
    }

    private static boolean mayBeMetres(Header under) {
        return under.sample().rows().stream()
                .flatMap(row -> under.columns().roughly(row).stream())
                .anyMatch(at -> !SourceCrs.looksLikeDegrees(at));
    }

    private NumberText numbers(Header under, boolean hasOwnSystem) {
        PositionColumns columns = under.columns();
        List<String> cells = body(under).stream()
                .flatMap(row -> Stream.of(row.cell(columns.x()), row.cell(columns.y())))
                .toList();
        boolean inMetres = hasOwnSystem || (given != null && given.isProjected());
        return inMetres && columns.notation() == Notation.PLAIN
                ? NumberText.learntFromMetres(cells)
                : NumberText.learntFrom(cells.stream());
    }

    private List<Shape> shapes(
            Row row, PositionColumns columns, PositionColumns.Style style, @Nullable SystemColumn system) {
        try {
            if (columns.isReference()) {
                return List.of(new Shape.Point(grids.reference(columns.reference(row))));
            }
            // A point's cells are swapped before they are read, because their compass letters must go with them.
            boolean swap = options.swap() && columns.hasShapes(row);
            return columns.shapes(row, style).stream()
                    .map(shape -> swap ? moved(shape, at -> new Position(at.y(), at.x())) : shape)
                    .map(shape -> system == null ? shape : moved(shape, at -> system.toWgs84(at, row, grids)))
                    .toList();
        } catch (BadInputException e) {
            return List.of(new Shape.Unreadable(String.valueOf(e.getMessage())));
        }
    }

    /** An area gives no task, wherever it lies. */
    private static Shape moved(Shape shape, UnaryOperator<Position> move) {
        if (shape instanceof Shape.Point point) {
            return new Shape.Point(move.apply(point.at()));
        }
        return shape instanceof Shape.Line
                ? new Shape.Line(shape.positions().stream().map(move).toList())
                : shape;
    }

    private void remark(Header under, @Nullable SystemColumn system, Remarks remarks) {
        PositionColumns columns = under.columns();
        String name = NumberText.quote(names.get(columns.y()));
        if (columns.assumesOrder()
                && !columns.isReference()
                && !options.swap()
                && body(under).stream().noneMatch(row -> row.cell(columns.x()).matches("(?is).*[NSEW].*"))) {
            remarks.note("the column " + name + " does not say which coordinate comes first; check them on the map");
        }
        if (columns.notation() != Notation.PLAIN) {
            remarks.note("the heading " + name + " was taken to mean " + columns.notation().meaning);
        }
        if (system != null) {
            remarks.note("each row was read in the " + (system.isZone() ? "UTM zone" : "system") + " that the column "
                    + NumberText.quote(names.get(system.column())) + " gives it");
        }
        if (grids.guessedAtS()) {
            remarks.doubt("the S after a UTM zone may mean south, or the band from 32° to 40° north; check the tasks"
                    + " on a map, or name the coordinate system (on the command line, with --crs)");
        }
        if (grids.coarsestM() > FINE_SQUARE_M) {
            remarks.doubt("some grid references name a square of " + grids.coarsestM()
                    + " m, and their tasks are at its south-west corner");
        }
        ColumnDoubts doubts = new ColumnDoubts(under.sample(), names, columns, remarks);
        if (options.columns().x() == null) {
            doubts.ofOtherPairs();
        }
        doubts.ofUnusedColumns(given, system != null);
        doubts.ofUnitsAndDatum(given);
    }

    private List<Row> body(Header under) {
        return rows.subList(under.index() + 1, rows.size());
    }

    private Map<String, String> fields(Row row, PositionColumns columns) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int column = 0; column < row.width(); column++) {
            if (!columns.holds(column) && !row.cell(column).isEmpty()) {
                fields.put(names.get(column), row.cell(column));
            }
        }
        return fields;
    }
}
