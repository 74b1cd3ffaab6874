package dev.roost.cli.bench;

import dev.roost.model.Airspace;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.planner.Dice;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reinelt's travelling salesman instances as missions: one stop, at the first node, and no limit of range. */
public final class Tsplib {
    /** An instance and its proven shortest tour, with each edge rounded. */
    public record Optimum(String name, int length) {}

    /** The best known longest tour of several salesmen from the first node, unrounded, by He and Hao's solver. */
    record MinMax(String name, int salesmen, double longest) {}

    public static final List<Optimum> OPTIMA = List.of(
            new Optimum("eil51", 426),
            new Optimum("berlin52", 7542),
            new Optimum("eil76", 538),
            new Optimum("kroA100", 21_282),
            new Optimum("a280", 2579),
            new Optimum("pr1002", 259_045),
            new Optimum("pr2392", 378_032));

    static final List<MinMax> MIN_MAX = List.of(
            new MinMax("eil51", 2, 222.73),
            new MinMax("eil51", 3, 159.57),
            new MinMax("eil51", 5, 118.13),
            new MinMax("eil51", 7, 112.07),
            new MinMax("berlin52", 2, 4110.21),
            new MinMax("berlin52", 3, 3069.59),
            new MinMax("berlin52", 5, 2440.92),
            new MinMax("berlin52", 7, 2440.92),
            new MinMax("eil76", 2, 280.85),
            new MinMax("eil76", 3, 195.72),
            new MinMax("eil76", 5, 142.88),
            new MinMax("eil76", 7, 127.56));

    private static final String NUMBER = "([-+]?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?)";
    private static final Pattern NODE = Pattern.compile("(?m)^\\h*\\d+\\h+" + NUMBER + "\\h+" + NUMBER + "\\h*$");
    private static final Pattern DIMENSION = Pattern.compile("DIMENSION\\h*:\\h*(\\d{1,9})");
    private static final double ENDLESS_M = 1e7;

    private Tsplib() {}

    /** Everything moves at 1 m/s, so that a time is a length. The nodes are shuffled: some files list a best tour. */
    public static Scenario scenario(byte[] file, int drones) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        List<Position> nodes = NODE.matcher(text)
                .results()
                .map(node -> new Position(Double.parseDouble(node.group(1)), Double.parseDouble(node.group(2))))
                .toList();
        Matcher dimension = DIMENSION.matcher(text);
        if (!text.contains("EUC_2D")
                || nodes.isEmpty()
                || !dimension.find()
                || Integer.parseInt(dimension.group(1)) != nodes.size()) {
            throw new BadInputException("this is not a whole TSPLIB file of type EUC_2D");
        }
        List<Task> tasks = new ArrayList<>();
        Dice dice = new Dice(1);
        for (int node = 1; node < nodes.size(); node++) {
            tasks.add(dice.below(node), Task.of("n" + (node + 1), nodes.get(node)));
        }
        Position first = nodes.get(0);
        return new Scenario(
                "tsplib",
                Crs.PLANE,
                first,
                null,
                Fleet.of(drones, 1, ENDLESS_M, 1),
                ParkingRules.of(List.of(new Parking("n1", first))),
                tasks,
                Airspace.OPEN);
    }

    /** A path's length as TSPLIB counts it. */
    public static long roundedLength(List<Position> path) {
        long length = 0;
        for (int i = 1; i < path.size(); i++) {
            Position from = path.get(i - 1);
            length += Math.round(
                    Math.hypot(path.get(i).x() - from.x(), path.get(i).y() - from.y()));
        }
        return length;
    }
}
