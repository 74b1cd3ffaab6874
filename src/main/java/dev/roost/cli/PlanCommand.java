package dev.roost.cli;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Strategy;
import dev.roost.formats.PlanWriter;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roost plan}. */
@Command(name = "plan", description = "Plan the tasks known at time 0.", sortOptions = false)
final class PlanCommand implements Callable<Integer> {
    @Mixin
    private ScenarioInput input;

    @Mixin
    private TerrainInput terrain;

    @Option(names = "--strategy", paramLabel = "NAME", description = "roost (the default) or gampda.")
    private Strategy strategy = Strategy.DEFAULT;

    @Mixin
    private SearchOptions search;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        PlanSettings settings = search.settings(strategy);
        if (!strategy.plansAhead()) {
            throw new BadInputException(
                    strategy.label() + " is a baseline for whole missions; run it with roost simulate");
        }
        output.requireWritable();
        Plan plan = input.use(terrain, output.notes(), (scenario, roads) -> Planning.plan(scenario, roads, settings));
        output.write(PlanWriter.toJson(plan));
        output.notes().println(plan.strategy() + ": " + PlanFigures.of(plan));
        return Main.DONE;
    }
}
