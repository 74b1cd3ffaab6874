package dev.roost.execution.live;

import dev.roost.model.BadInputException;
import java.util.List;

/**
 * A crew's word that a step was taken.
 *
 * @param missed the tasks that a landed sortie did not serve after all
 */
public record Report(Step step, double atS, List<String> missed) {
    public Report {
        missed = missed.stream().distinct().sorted().toList();
        if (!missed.isEmpty() && step.type() != Step.Type.LANDED) {
            throw new BadInputException("only a landing can have missed tasks");
        }
    }
}
