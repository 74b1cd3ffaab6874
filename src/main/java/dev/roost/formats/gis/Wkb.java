package dev.roost.formats.gis;

import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Reads well-known binary. JTS's reader refuses the arcs with which airspace is drawn, and rings left open. */
final class Wkb {
    private static final int DEEPEST = 16;
    private static final int EXTENDED_Z = 0x8000_0000;
    private static final int EXTENDED_M = 0x4000_0000;
    /** The most memory that a byte can become, arcs apart. */
    private static final int GROWTH = 20;

    private final ByteBuffer bytes;
    private final ReadingBudget budget;
    private int extraNumbers;

    private Wkb(ByteBuffer bytes, ReadingBudget budget) {
        this.bytes = bytes;
        this.budget = budget;
    }

    static List<Shape> shapes(ByteBuffer bytes, ReadingBudget budget) {
        budget.requireRoom((long) GROWTH * bytes.remaining());
        try {
            return new Wkb(bytes, budget.scratch())
                    .geometry(0).stream()
                            .filter(shape -> !shape.positions().isEmpty())
                            .toList();
        } catch (BadInputException e) {
            return List.of(new Shape.Unreadable(String.valueOf(e.getMessage())));
        } catch (BufferUnderflowException e) {
            return List.of(new Shape.Unreadable("a damaged geometry"));
        }
    }

    private List<Shape> geometry(int depth) {
        if (depth > DEEPEST) {
            throw new BadInputException("a damaged geometry");
        }
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int code = bytes.getInt();
        int type = code & ~(EXTENDED_Z | EXTENDED_M);
        // The thousands are 1 for Z, 2 for M and 3 for both.
        extraNumbers = Integer.bitCount(code ^ type) + Integer.bitCount((type / 1000) & 3);
        return switch (type % 1000) {
            case 1 -> point();
            case 2 -> List.of(new Shape.Line(positions()));
            case 3, 17 -> List.of(new Shape.Area(rings()));
            case 4, 5, 6, 7, 11, 12, 15, 16 -> members(depth);
            case 8 -> List.of(new Shape.Line(arcs(positions())));
            case 9 -> List.of(new Shape.Line(joined(members(depth))));
            case 10 ->
                List.of(new Shape.Area(
                        members(depth).stream().map(Shape::positions).toList()));
            default -> throw new BadInputException("a geometry of unknown type " + type);
        };
    }

    /** An empty point is written as NaN. */
    private List<Shape> point() {
        if (bytes.remaining() >= Double.BYTES && Double.isNaN(bytes.getDouble(bytes.position()))) {
            skip(2 + extraNumbers);
            return List.of();
        }
        return List.of(new Shape.Point(position()));
    }

    private List<Shape> members(int depth) {
        List<Shape> members = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            members.addAll(geometry(depth + 1));
        }
        return members;
    }

    private List<List<Position>> rings() {
        List<List<Position>> rings = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            rings.add(positions());
        }
        return rings;
    }

    private List<Position> positions() {
        List<Position> positions = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            positions.add(position());
        }
        return positions;
    }

    private Position position() {
        Position at = new Position(bytes.getDouble(), bytes.getDouble());
        skip(extraNumbers);
        return at;
    }

    private void skip(int numbers) {
        for (int i = 0; i < numbers; i++) {
            bytes.getDouble();
        }
    }

    private List<Position> arcs(List<Position> points) {
        List<Position> line = new ArrayList<>(points.subList(0, Math.min(1, points.size())));
        for (int end = 2; end < points.size(); end += 2) {
            budget.spend(Arcs.BYTES);
            line.addAll(Arcs.through(points.get(end - 2), points.get(end - 1), points.get(end)));
        }
        return line;
    }

    /** Each piece starts where the last one ends. */
    private static List<Position> joined(List<Shape> pieces) {
        List<Position> line = new ArrayList<>();
        pieces.forEach(
                piece -> piece.positions().stream().skip(line.isEmpty() ? 0 : 1).forEach(line::add));
        return line;
    }
}
