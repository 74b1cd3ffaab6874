package dev.roost.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.model.Position;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.List;
import java.util.function.Consumer;

/** What an office does to a {@link FieldModel}, mostly where the crew is at work. One listed twice is twice as likely. */
final class OfficeActions {
    static final List<Consumer<FieldModel>> ALL = List.of(
            OfficeActions::addTask,
            OfficeActions::moveTask,
            OfficeActions::moveTask,
            OfficeActions::cancelTask,
            OfficeActions::removeTask,
            OfficeActions::flyAgain,
            OfficeActions::drawZone,
            OfficeActions::drawZone,
            OfficeActions::liftZone,
            OfficeActions::setWind,
            OfficeActions::setWind,
            OfficeActions::changeFleet,
            OfficeActions::changeShots,
            OfficeActions::changeDrone,
            OfficeActions::closeOrOpenParking);

    private static final String[] FLOWN = {"has already visited", "is in the air with"};

    private OfficeActions() {}

    static void addTask(FieldModel run) {
        run.send("POST", "/tasks", "[{'at': " + near(run, task(run).at(), 600) + "}]");
    }

    static void moveTask(FieldModel run) {
        Task task = task(run);
        run.send("PATCH", "/tasks/" + task.id(), "{'at': " + near(run, task.at(), 700) + "}", FLOWN);
    }

    static void cancelTask(FieldModel run) {
        run.send("DELETE", "/tasks/" + task(run).id(), "", FLOWN);
    }

    static void removeTask(FieldModel run) {
        run.send("POST", "/tasks/remove", "{'ids': ['" + task(run).id() + "']}", FLOWN);
    }

    /** No photos have come, so every visited task lacks them. */
    static void flyAgain(FieldModel run) {
        if (!run.progress.get("visited").isEmpty()) {
            JsonNode task = run.pick(run.progress.get("visited").valueStream().toList());
            run.send("POST", "/photos/reflight", "{'tasks': [" + task + "]}", "planned already");
        }
    }

    static void drawZone(FieldModel run) {
        Position from = place(run);
        Position to = task(run).at();
        Position between = new Position((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
        run.send("POST", "/zones", "[{'at': " + near(run, between, 60) + ", 'radiusM': 150}]");
    }

    static void liftZone(FieldModel run) {
        run.scenario.airspace().noFly().stream()
                .findFirst()
                .ifPresent(zone -> run.send("POST", "/zones/remove", "{'ids': ['" + zone.id() + "']}"));
    }

    static void setWind(FieldModel run) {
        int speedMps = run.pick(List.of(0, 3, 5, FieldModel.STRONGEST_WIND_MPS));
        run.send("PUT", "/wind", "{'speedMps': %d, 'fromDeg': %d}".formatted(speedMps, run.random.nextInt(360)));
    }

    static void changeFleet(FieldModel run) {
        String fleet = run.fleet(
                run.random.nextInt(1, 4),
                run.pick(List.of(4000, 5000, 6000)),
                run.pick(List.of(0.0, 0.25)),
                run.pick(List.of(1200, 2500)));
        run.send("PATCH", "", "{'fleet': " + fleet + "}");
    }

    static void changeShots(FieldModel run) {
        run.send("PATCH", "", "{'capture': '" + run.pick(List.of("none", "overhead", "around")) + "'}");
    }

    static void changeDrone(FieldModel run) {
        String verb = run.pick(List.of("ground", "ground", "lose", "return", "return"));
        run.send("POST", "/drones/" + run.random.nextInt(1, 3) + "/" + verb, "");
    }

    static void closeOrOpenParking(FieldModel run) {
        if (run.scenario.parking().forbidden().size() < 2) {
            run.send("POST", "/parking/forbidden", "{'at': " + near(run, place(run), 0) + ", 'radiusM': 50}");
        } else {
            run.send(
                    "DELETE",
                    "/parking/forbidden/"
                            + run.pick(run.scenario.parking().forbidden()).id(),
                    "");
        }
    }

    /** The stop that the crew is at or bound for, in the plan that it has. */
    private static List<Stop> stopInHand(FieldModel run) {
        return run.inHand.stops().stream()
                .skip(run.reports.stopsLeft())
                .limit(1)
                .toList();
    }

    private static Position place(FieldModel run) {
        return stopInHand(run).stream().map(Stop::at).findFirst().orElse(run.scenario.base());
    }

    private static Task task(FieldModel run) {
        List<String> atHand = stopInHand(run).stream()
                .flatMap(stop -> stop.sorties().stream())
                .flatMap(sortie -> sortie.waypoints().stream())
                .map(Waypoint::task)
                .toList();
        List<Task> tasks = run.scenario.tasks().stream()
                .filter(task -> atHand.contains(task.id()))
                .toList();
        return run.pick(tasks.isEmpty() || run.chance(0.2) ? run.scenario.tasks() : tasks);
    }

    private static String near(FieldModel run, Position at, int mostM) {
        return "[%d, %d]".formatted(Math.round(at.x()) + run.around(mostM), Math.round(at.y()) + run.around(mostM));
    }
}
