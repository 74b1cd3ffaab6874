package dev.roost.geo.terrain;

import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A square degree, named for its south-west corner as in N42E001. */
public record TileName(int south, int west) {
    private static final Pattern NAME = Pattern.compile("(?i)(?<![a-z])([NS])(\\d\\d)_?([EW])(\\d{3})(?!\\d)");

    /** The tile that a file's name speaks of. */
    public static Optional<TileName> in(String fileName) {
        Matcher name = NAME.matcher(fileName.substring(fileName.lastIndexOf('/') + 1));
        if (!name.find()) {
            return Optional.empty();
        }
        int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
        return south >= -90 && south < 90 && west >= -180 && west < 180
                ? Optional.of(new TileName(south, west))
                : Optional.empty();
    }

    /** One tile, or more for a position on an edge. */
    public static List<TileName> holding(Position at) {
        List<TileName> names = new ArrayList<>();
        for (int south = (int) Math.floor(at.y()); south >= at.y() - 1; south--) {
            for (int west = (int) Math.floor(at.x()); west >= at.x() - 1; west--) {
                names.add(new TileName(south, Math.floorMod(west + 180, 360) - 180));
            }
        }
        return names;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
    }
}
