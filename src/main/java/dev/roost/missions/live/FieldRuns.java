package dev.roost.missions.live;

import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.planning.MissionRoads;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.RunMode;
import dev.roost.missions.store.TelemetryRows;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a crew tells a field run, and what it is told. */
@ApplicationScoped
public class FieldRuns {
    private final MissionEditor editor;
    private final MissionRoads missionRoads;

    /** A telemetry reading as it comes. Drone 0 is the truck. */
    public record Signal(
            int drone, @Nullable Position at, @Nullable Double battery, When when) {}

    FieldRuns(MissionEditor editor, MissionRoads missionRoads) {
        this.editor = editor;
        this.missionRoads = missionRoads;
    }

    @Transactional
    public Progress progress(UUID id) {
        MissionEntity mission = MissionEntity.lockedForReading(id).orElseThrow(() -> MissingException.mission(id));
        return Progress.of(Running.of(mission, missionRoads).require(RunMode.FIELD, "has reports"), null);
    }

    public Progress report(UUID id, ReportDraft draft) {
        return editor.edit(id, change -> {
            Running running = Running.of(change.mission(), missionRoads);
            return Progress.of(running, new ReportIntake(change, running).take(draft));
        });
    }

    public Progress undo(UUID id, String report) {
        return editor.edit(id, change -> {
            Running running = Running.of(change.mission(), missionRoads);
            new ReportIntake(change, running).undo(report);
            return Progress.of(running, null);
        });
    }

    /** Telemetry is shown, and moves nothing on. */
    @Transactional
    public void receive(UUID id, List<Signal> signals) {
        MissionEntity mission = MissionEntity.keptFromDeletion(id).orElseThrow(() -> MissingException.mission(id));
        Running running = Running.of(mission, missionRoads).require(RunMode.FIELD, "takes telemetry");
        int drones = running.run().circumstances().widest(mission.toFleet()).drones();
        List<TelemetryRows.Reading> readings = new ArrayList<>();
        for (Signal signal : signals) {
            if (signal.drone() < 0 || signal.drone() > drones) {
                throw new BadInputException("the fleet has no drone " + signal.drone());
            }
            if (signal.at() != null) {
                mission.crs.requireValid("a reading", signal.at());
            }
            double atS = signal.when().inMissionTime(running);
            readings.add(TelemetryRows.Reading.of(signal.drone(), atS, signal.at(), signal.battery()));
        }
        TelemetryRows.keep(mission, readings);
    }
}
