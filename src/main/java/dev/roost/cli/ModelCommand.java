package dev.roost.cli;

import dev.roost.execution.Framing;
import dev.roost.execution.Outset;
import dev.roost.planner.paper.programme.Programme;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code roost model}. */
@Command(
        name = "model",
        description = "Write the 0-1 programme for the tasks known at time 0, in the CPLEX LP format.",
        sortOptions = false)
final class ModelCommand implements Callable<Integer> {
    @Mixin
    private ScenarioInput input;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        output.requireWritable();
        output.write(input.<String>use((scenario, roads) -> {
            Framing framing = Outset.of(scenario, roads);
            String lp = Programme.asLp(framing.problem().data(), framing.candidates());
            framing.unserved()
                    .forEach(left ->
                            output.notes().println("task \"" + left.task() + "\" is left out: " + left.detail()));
            return lp;
        }));
        return Main.DONE;
    }
}
