package dev.roost.cli;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Strategy;
import dev.roost.formats.PlanWriter;
import dev.roost.formats.export.PlanNote;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.roads.areas.Overflight;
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
        Plan plan = input.use(terrain, output.notes(), (scenario, roads) -> {
            Plan planned = Planning.plan(scenario, roads, settings);
            if (scenario.fleet().flight() != null) {
                warn(scenario, planned, roads.terrain());
            }
            roads.areas()
                    .flatMap(areas -> Overflight.warning(planned, areas))
                    .ifPresent(warning -> output.notes().println("warning: " + warning));
            return planned;
        });
        output.write(PlanWriter.toJson(plan));
        output.notes().println(plan.strategy() + ": " + PlanFigures.of(plan));
        return Main.DONE;
    }

    /** A plan that no file could hold is still a plan. */
    private void warn(Scenario scenario, Plan plan, Terrain ground) {
        try {
            PlanNote.of(scenario, plan, ground, null)
                    .forEach(note -> output.notes().println("warning: " + note.inWords()));
        } catch (BadInputException e) {
            output.notes().println("warning: " + e.getMessage());
        }
    }
}
