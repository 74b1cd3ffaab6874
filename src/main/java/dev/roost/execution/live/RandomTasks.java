package dev.roost.execution.live;

import dev.roost.geo.Coverage;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Draws tasks evenly over the area of a mission's own, keeping to where a parking candidate reaches them. */
public final class RandomTasks {
    /** Marks them, so that a copy of the mission can leave them out. */
    private static final Map<String, String> MARK = Map.of("source", "random batch");

    private static final int MOST_TRIES = 100;
    private static final double SAFE_SHARE_OF_REACH = 0.8;
    /** The paper adds 500 tasks at a time to 2,000. */
    private static final int TASKS_FOR_EACH_NEW_ONE = 4;

    private final Random random;
    private final LocalProjection projection;
    private final Envelope area = new Envelope();
    private final Coverage coverage;
    private final double dwellS;
    private final int ownTasks;

    public RandomTasks(Scenario scenario, List<Parking> candidates, long seed) {
        Surface surface = Surface.of(scenario.crs());
        List<Task> own = scenario.tasks().stream().filter(task -> !isOne(task)).toList();
        this.random = new Random(seed);
        this.projection = new LocalProjection(surface, scenario.base());
        this.ownTasks = own.size();
        this.dwellS = own.stream()
                .mapToDouble(Task::dwellS)
                .sorted()
                .skip(own.size() / 2)
                .findFirst()
                .orElse(0);
        double reachM = Math.max(1, SAFE_SHARE_OF_REACH * scenario.fleet().reachM(dwellS));
        List<Position> places = candidates.stream().map(Parking::at).toList();
        this.coverage = new Coverage(surface, scenario.base(), places, reachM);
        own.stream().map(Task::at).filter(this::isCovered).forEach(at -> area.expandToInclude(projection.toMetres(at)));
        if (area.isNull()) {
            area.expandToInclude(projection.toMetres(places.isEmpty() ? scenario.base() : places.get(0)));
        }
        area.expandBy(Math.max(0, reachM - area.getWidth()) / 2, Math.max(0, reachM - area.getHeight()) / 2);
    }

    public static boolean isOne(Task task) {
        return task.attributes().entrySet().containsAll(MARK.entrySet());
    }

    /** A batch in the paper's proportion. */
    public int usualCount() {
        return Math.max(3, Math.min(500, ownTasks / TASKS_FOR_EACH_NEW_ONE));
    }

    public List<TaskDraft> draw(int count) {
        return Stream.generate(() -> new TaskDraft(null, place(), dwellS, false, MARK))
                .limit(count)
                .toList();
    }

    private Position place() {
        Position at = anywhere();
        for (int tries = 1; tries < MOST_TRIES && !isCovered(at); tries++) {
            at = anywhere();
        }
        return at;
    }

    private Position anywhere() {
        return projection.toPosition(new Coordinate(
                area.getMinX() + random.nextDouble() * area.getWidth(),
                area.getMinY() + random.nextDouble() * area.getHeight()));
    }

    private boolean isCovered(Position at) {
        return coverage.covering(at).findAny().isPresent();
    }
}
