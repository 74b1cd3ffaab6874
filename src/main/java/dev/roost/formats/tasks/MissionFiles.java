package dev.roost.formats.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.Shape;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** Reads the waypoints of a MAVLink mission, from QGroundControl's .plan or Mission Planner's .waypoints. */
final class MissionFiles {
    /** A waypoint, a timed loiter and a spline's waypoint, whose first parameter is the time to hold. */
    private static final Set<Integer> HOLDS = Set.of(16, 19, 82);

    private static final Set<Integer> OTHER_LOITERS = Set.of(17, 18, 31);
    /** A timed loiter without a position, and the two delays. */
    private static final Set<Integer> WAITS = Set.of(19, 93, 112);

    private static final Map<Integer, String> NO_TASKS = Map.of(
            20, "the return to launch",
            21, "a landing",
            22, "a take-off",
            84, "a take-off",
            85, "a landing",
            195, "a place that the camera looks at",
            201, "a place that the camera looks at");
    /** The frames whose positions are degrees, with what their heights are above. */
    private static final Map<Integer, String> FRAMES =
            Map.of(0, "sea", 5, "sea", 3, "home", 6, "home", 10, "ground", 11, "ground");

    private static final String DWELL = "dwellS";
    private static final int CELLS = 11;
    private static final int LATITUDE = 4;
    private static final int LONGITUDE = 5;
    private static final int ALTITUDE = 6;

    private final List<Feature> features = new ArrayList<>();
    private final ReadingBudget budget;
    /** The feature at which the drone is, or -1. */
    private int current = -1;

    private MissionFiles(ReadingBudget budget) {
        this.budget = budget;
    }

    static boolean isWaypoints(String text) {
        return text.stripLeading().startsWith("QGC WPL");
    }

    static boolean isPlan(JsonNode root) {
        return root.path("fileType").asText().equals("Plan") || (root.has("groundStation") && root.has("items"));
    }

    static Layer waypoints(String text, ReadingBudget budget) {
        MissionFiles mission = new MissionFiles(budget);
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            String where = "line " + ++number;
            if (!line.isEmpty() && !line.startsWith("#") && !isWaypoints(line)) {
                mission.addLine(where, line.split(line.matches(".*\\d\\s+\\d.*") ? "\\s+" : "\\s*,\\s*", CELLS + 1));
            }
        }
        return new Layer(mission.features, Layer.DEGREES);
    }

    private void addLine(String where, String[] cells) {
        try {
            if (cells.length < CELLS) {
                throw new BadInputException("a mission item has 12 values, and this has " + cells.length);
            }
            IntToDoubleFunction cell = column -> NumberText.UNGROUPED.parse(cells[column]);
            int frame = (int) cell.applyAsDouble(2);
            int command = (int) cell.applyAsDouble(3);
            if (cells[0].equals("0") && command == 16 && frame == 0) {
                skip(where, "the home position");
            } else {
                add(where, command, frame, i -> cells[4 + i].equalsIgnoreCase("nan") ? 0 : cell.applyAsDouble(4 + i));
            }
        } catch (BadInputException e) {
            skip(where, String.valueOf(e.getMessage()));
        }
    }

    static Layer plan(JsonNode root, ReadingBudget budget) {
        MissionFiles mission = new MissionFiles(budget);
        int number = 0;
        for (JsonNode item : (root.has("mission") ? root.path("mission") : root).path("items")) {
            String where = "item " + ++number;
            // A survey or a corridor scan is saved with the items that it stands for.
            JsonNode parts = item.path("TransectStyleComplexItem").path("Items");
            for (int part = 0; part < parts.size(); part++) {
                mission.addItem(where + "." + (part + 1), parts.path(part));
            }
            if (parts.isEmpty()) {
                mission.addItem(where, item);
            }
        }
        return new Layer(mission.features, Layer.DEGREES);
    }

    private void addItem(String where, JsonNode item) {
        if (item.has("complexItemType")) {
            current = -1;
            skip(
                    where,
                    NumberText.quote(item.path("complexItemType").asText())
                            + " is a pattern without its waypoints; send it to a vehicle, fetch it back, and save that");
            return;
        }
        // Early versions keep the position apart, and the earliest number their parameters.
        add(where, item.path("command").asInt(), item.path("frame").asInt(), i -> {
            if (i >= LATITUDE && item.has("coordinate")) {
                return item.path("coordinate").path(i - LATITUDE).asDouble();
            }
            return (item.has("params") ? item.path("params").path(i) : item.path("param" + (i + 1))).asDouble();
        });
    }

    private void add(String where, int command, int frame, IntToDoubleFunction parameter) {
        boolean isVisit = HOLDS.contains(command) || OTHER_LOITERS.contains(command);
        boolean isPlaced =
                isVisit && (parameter.applyAsDouble(LATITUDE) != 0 || parameter.applyAsDouble(LONGITUDE) != 0);
        if (isPlaced && FRAMES.containsKey(frame)) {
            Map<String, String> fields = new LinkedHashMap<>();
            fields.put("altitudeM", String.valueOf(parameter.applyAsDouble(ALTITUDE)));
            fields.put("altitudeAbove", FRAMES.get(frame));
            Shape point = Shape.orUnreadable(() -> new Shape.Point(
                    new Position(parameter.applyAsDouble(LONGITUDE), parameter.applyAsDouble(LATITUDE))));
            current = features.size();
            features.add(new Feature(where, List.of(point), fields).keptIn(budget));
            hold(HOLDS.contains(command) ? parameter.applyAsDouble(0) : 0);
        } else if (!isPlaced && WAITS.contains(command) && current >= 0 && parameter.applyAsDouble(0) > 0) {
            hold(parameter.applyAsDouble(0));
        } else if (isVisit) {
            current = isPlaced ? -1 : current;
            skip(where, isPlaced ? "a position in frame " + frame + ", which is not in degrees" : "no coordinates");
        } else {
            current = NO_TASKS.containsKey(command) && command < 100 ? -1 : current;
            skip(where, NO_TASKS.getOrDefault(command, "command " + command + ", which is no waypoint"));
        }
    }

    private void hold(double seconds) {
        if (seconds > 0 && seconds < Integer.MAX_VALUE) {
            Feature at = features.get(current);
            Map<String, String> fields = new LinkedHashMap<>(at.fields());
            fields.put(DWELL, String.valueOf(seconds + Double.parseDouble(fields.getOrDefault(DWELL, "0"))));
            features.set(current, new Feature(at.where(), at.shapes(), fields));
        }
    }

    private void skip(String where, String reason) {
        features.add(Feature.unreadable(where, reason).keptIn(budget));
    }
}
