package dev.roost.formats.gis;

import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.List;
import java.util.function.Supplier;

/** A part of a feature, in its file's coordinates. */
public sealed interface Shape {
    List<Position> positions();

    record Point(Position at) implements Shape {
        @Override
        public List<Position> positions() {
            return List.of(at);
        }
    }

    record Line(List<Position> positions) implements Shape {}

    /** An outer ring, then any holes. */
    record Area(List<List<Position>> rings) implements Shape {
        @Override
        public List<Position> positions() {
            return rings.stream().flatMap(List::stream).toList();
        }
    }

    record Circle(Position centre, double radiusM) implements Shape {
        @Override
        public List<Position> positions() {
            return List.of(centre);
        }
    }

    /** What stood where a shape should, kept so that it is reported in its place. */
    record Unreadable(String reason) implements Shape {
        @Override
        public List<Position> positions() {
            return List.of();
        }
    }

    static Shape orUnreadable(Supplier<Shape> read) {
        try {
            Shape shape = read.get();
            return shape instanceof Unreadable || !shape.positions().isEmpty()
                    ? shape
                    : new Unreadable("no coordinates");
        } catch (BadInputException e) {
            return new Unreadable(String.valueOf(e.getMessage()));
        }
    }
}
