package dev.roost.formats.gis;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.Text;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a zipped Shapefile. Z and M values follow x and y in a record, and are passed over. */
public final class Shapefile {
    private static final int MAGIC = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int START_BYTES = 24;
    /** The most memory that a byte of a record can become. */
    private static final int GROWTH = 20;

    private Shapefile() {}

    public static boolean isShp(byte[] content) {
        return content.length >= HEADER_BYTES && ByteBuffer.wrap(content).getInt() == MAGIC;
    }

    public static Layer read(Archive archive, String name, @Nullable Charset encoding, ReadingBudget budget) {
        byte[] content = archive.bytes(name);
        budget.spend(content.length);
        if (!isShp(content)) {
            throw new BadInputException("this is not a Shapefile, or it is damaged");
        }
        try {
            String codePage =
                    archive.beside(name, ".cpg").map(Shapefile::definition).orElse(null);
            List<Dbf.Entry> entries = archive.beside(name, ".dbf")
                    .map(dbf -> Dbf.read(dbf, codePage, encoding, budget))
                    .orElse(List.of());
            String prj = archive.beside(name, ".prj")
                    .map(Shapefile::definition)
                    .filter(text -> !text.isBlank())
                    .orElse(null);
            List<Feature> features = new ArrayList<>();
            List<Integer> starts = starts(content, archive.beside(name, ".shx"), budget);
            for (int i = 0; i < starts.size(); i++) {
                int start = starts.get(i);
                int length = 2 * ByteBuffer.wrap(content).getInt(start + 4);
                ByteBuffer bytes = ByteBuffer.wrap(content, start + 8, length).order(ByteOrder.LITTLE_ENDIAN);
                Dbf.Entry entry = i < entries.size() ? entries.get(i) : new Dbf.Entry(false, Map.of());
                String where = "record " + (i + 1);
                budget.requireRoom((long) GROWTH * length);
                Feature feature = entry.deleted()
                        ? Feature.unreadable(where, "marked as deleted")
                        : new Feature(where, shapes(bytes), entry.fields());
                features.add(feature.keptIn(budget));
            }
            return new Layer(features, prj);
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw new BadInputException("the Shapefile is damaged or cut short", e);
        }
    }

    private static String definition(byte[] content) {
        FileLimits.CRS_TEXT.require(content.length);
        return Text.decode(content);
    }

    /** Editors leave dead records in the .shp, so the index is trusted where there is one. */
    private static List<Integer> starts(byte[] content, Optional<byte[]> index, ReadingBudget budget) {
        budget.spend(index.map(shx -> shx.length).orElse(0));
        List<Integer> starts = new ArrayList<>();
        ByteBuffer bytes = ByteBuffer.wrap(index.orElse(content));
        long end = Math.max(HEADER_BYTES, 2L * bytes.getInt(24));
        long room = content.length;
        for (int at = HEADER_BYTES; at + 8 <= end; ) {
            int start = index.isPresent() ? 2 * bytes.getInt(at) : at;
            int length = 2 * ByteBuffer.wrap(content).getInt(start + 4);
            room -= length;
            if (length < 0 || room < 0) {
                throw new IllegalArgumentException("records overlap");
            }
            budget.spend(START_BYTES);
            starts.add(start);
            at += index.isPresent() ? 8 : 8 + length;
        }
        return starts;
    }

    private static List<Shape> shapes(ByteBuffer bytes) {
        int type = bytes.getInt();
        try {
            return switch (type) {
                case 0 -> List.of();
                case 1, 11, 21 -> List.of(new Shape.Point(position(bytes)));
                case 8, 18, 28 ->
                    positions(bytes, pastBox(bytes).getInt()).stream()
                            .<Shape>map(Shape.Point::new)
                            .toList();
                case 3, 13, 23 ->
                    parts(pastBox(bytes)).stream().<Shape>map(Shape.Line::new).toList();
                case 5, 15, 25 -> Rings.areas(parts(pastBox(bytes)));
                default -> List.of(new Shape.Unreadable("a 3D surface, which is not read"));
            };
        } catch (BadInputException e) {
            return List.of(new Shape.Unreadable("no coordinates"));
        }
    }

    private static ByteBuffer pastBox(ByteBuffer bytes) {
        return bytes.position(bytes.position() + BOX_BYTES);
    }

    private static List<List<Position>> parts(ByteBuffer bytes) {
        int parts = bytes.getInt();
        int points = bytes.getInt();
        List<Integer> starts = new ArrayList<>();
        while (starts.size() < parts) {
            starts.add(bytes.getInt());
        }
        starts.add(points);
        List<Position> all = positions(bytes, points);
        return IntStream.range(0, parts)
                .mapToObj(part -> all.subList(starts.get(part), starts.get(part + 1)))
                .toList();
    }

    private static List<Position> positions(ByteBuffer bytes, int count) {
        List<Position> positions = new ArrayList<>();
        while (positions.size() < count) {
            positions.add(position(bytes));
        }
        return positions;
    }

    private static Position position(ByteBuffer bytes) {
        return new Position(bytes.getDouble(), bytes.getDouble());
    }
}
