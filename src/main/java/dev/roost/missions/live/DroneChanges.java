package dev.roost.missions.live;

import dev.roost.execution.live.Circumstances;
import dev.roost.execution.live.Situation;
import dev.roost.execution.live.Step;
import dev.roost.missions.editing.MissionChange;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.planning.MissionRoads;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.TelemetryRows;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;

/** Takes drones out of a running mission, and brings them back. Saying the same twice changes nothing. */
@ApplicationScoped
public class DroneChanges {
    private final MissionEditor editor;
    private final MissionRoads missionRoads;

    DroneChanges(MissionEditor editor, MissionRoads missionRoads) {
        this.editor = editor;
        this.missionRoads = missionRoads;
    }

    /** It launches no more. In the air, it turns for the truck if it can be told to. */
    public MissionSummary groundDrone(UUID id, int drone) {
        return change(id, drone, (change, running) -> {
            RunEntity run = running.run();
            if (run.circumstances().absence(drone).isEmpty()) {
                run.use(run.circumstances().grounding(drone, run.nowS()));
                change.replanFully("Drone " + drone + " grounded", Map.of("drone", drone));
            }
        });
    }

    /** In a field run only the crew knows what it had {@code visited} on its last sortie. */
    public MissionSummary lose(UUID id, int drone, List<String> visited) {
        return change(id, drone, (change, running) -> {
            RunEntity run = running.run();
            if (run.circumstances()
                    .absence(drone)
                    .filter(Circumstances.Absence::lost)
                    .isPresent()) {
                return;
            }
            Position at = lastKnown(running, drone);
            change.replanFully("Drone " + drone + " lost", Map.of("drone", drone));
            run.use(run.circumstances().losing(new Circumstances.Loss(drone, run.nowS(), at)));
            Optional<Step> flight = running.reports().flight(drone);
            if (flight.isPresent()) {
                endFlight(change, running, flight.get(), visited);
            } else if (!visited.isEmpty()) {
                throw new BadInputException("visited is only for a drone that a field run has in the air");
            }
        });
    }

    public MissionSummary bringBack(UUID id, int drone) {
        return change(id, drone, (change, running) -> {
            RunEntity run = running.run();
            if (run.circumstances().absence(drone).isPresent()) {
                run.use(run.circumstances().returning(drone));
                change.replanFully("Drone " + drone + " returned", Map.of("drone", drone));
            }
        });
    }

    private MissionSummary change(UUID id, int drone, BiConsumer<MissionChange, Running> action) {
        return editor.summarise(id, change -> {
            change.requireOpen();
            Running running = Running.of(change.mission(), missionRoads);
            if (drone
                    > running.run()
                            .circumstances()
                            .widest(change.mission().toFleet())
                            .drones()) {
                throw new MissingException("the fleet has no drone " + drone);
            }
            action.accept(change, running);
        });
    }

    private static Position lastKnown(Running running, int drone) {
        Plan plan = running.planIfAny();
        Plan present = plan == null || running.run().isRehearsal()
                ? plan
                : running.reported(plan).plan();
        Situation situation = running.situation(present);
        double launchS = running.reports()
                .flight(drone)
                .flatMap(step -> step.timeIn(Objects.requireNonNull(present)))
                .orElse(Double.POSITIVE_INFINITY);
        return TelemetryRows.all(running.mission()).stream()
                .filter(reading -> reading.drone() == drone)
                .flatMap(reading -> reading.positionSince(launchS).stream())
                .findFirst()
                .orElseGet(() -> situation.positionOf(drone));
    }

    private static void endFlight(MissionChange change, Running running, Step flight, List<String> visited) {
        List<String> tasks =
                flight.sortieIn(running.latest().loadPlan()).orElseThrow().tasks();
        for (String task : visited) {
            if (!tasks.contains(task)) {
                throw new BadInputException("visited: the drone's sortie has no task \"" + task + "\"");
            }
        }
        List<String> missed =
                tasks.stream().filter(task -> !visited.contains(task)).toList();
        new ReportIntake(change, running)
                .take(
                        new ReportDraft(null, flight.as(Step.Type.LANDED), missed, null, When.NOW),
                        "Drone " + flight.drone() + " did not come back");
    }
}
