package dev.roost.missions.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.roost.model.Plan;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The strategies on one mission, and what each number of drones would make of it.
 *
 * @param state working, done or failed
 * @param detail why it failed, or why a strategy is missing
 * @param done how many of the runs are behind it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Comparison(
        String state,
        @Nullable String detail,
        long revision,
        int done,
        int of,
        List<Result> strategies,
        List<Result> drones) {
    static final String WORKING = "working";

    /** One plan's figures. */
    public record Result(
            String strategy,
            int drones,
            double totalS,
            double truckM,
            double droneM,
            int stops,
            int sorties,
            int unserved) {
        static Result of(Plan plan, int drones) {
            return new Result(
                    plan.strategy(),
                    drones,
                    plan.totalS(),
                    plan.truckM(),
                    plan.droneM(),
                    plan.stops().size(),
                    plan.sorties().size(),
                    plan.unserved().size());
        }
    }

    Comparison after(List<Result> moreStrategies, List<Result> moreDrones, @Nullable String note) {
        return new Comparison(
                done + 1 == of ? "done" : WORKING,
                note == null ? detail : note,
                revision,
                done + 1,
                of,
                Stream.concat(strategies.stream(), moreStrategies.stream()).toList(),
                Stream.concat(drones.stream(), moreDrones.stream()).toList());
    }

    Comparison failed(String cause) {
        return new Comparison("failed", cause, revision, done, of, strategies, drones);
    }
}
