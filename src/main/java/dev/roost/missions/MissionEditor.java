package dev.roost.missions;

import dev.roost.missions.planning.PlanningTrigger;
import dev.roost.missions.store.MissionEntity;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;

/** The one way a mission changes: lock it, change it, commit, and only then start planning. */
@ApplicationScoped
public class MissionEditor {
    private final PlanningTrigger trigger;

    MissionEditor(PlanningTrigger trigger) {
        this.trigger = trigger;
    }

    /** Answers with the mission as the change leaves it. */
    public MissionSummary summarise(UUID id, Consumer<MissionChange> edit) {
        return edit(id, change -> {
            edit.accept(change);
            return MissionSummary.of(change.mission());
        });
    }

    public <T> T edit(UUID id, Function<MissionChange, T> edit) {
        record Outcome<A>(A answer, boolean needsPlan) {}

        Outcome<T> outcome = QuarkusTransaction.requiringNew().call(() -> {
            MissionChange change = new MissionChange(
                    MissionEntity.lockedForChange(id).orElseThrow(() -> MissingException.mission(id)));
            T answer = edit.apply(change);
            return new Outcome<>(answer, change.needsPlan());
        });
        if (outcome.needsPlan()) {
            trigger.changed(id);
        }
        return outcome.answer();
    }
}
