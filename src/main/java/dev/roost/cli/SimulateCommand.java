package dev.roost.cli;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Simulation;
import dev.roost.execution.Strategy;
import dev.roost.formats.PlanWriter;
import dev.roost.model.Plan;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roost simulate}. */
@Command(
        name = "simulate",
        description = "Fly the whole mission, revealing each task when it arrives.",
        sortOptions = false)
final class SimulateCommand implements Callable<Integer> {
    private static final long QUIET_NANOS = 2_000_000_000L;

    @Mixin
    private ScenarioInput input;

    @Mixin
    private TerrainInput terrain;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "roost (the default), gampda, scan, gp or truck-only.")
    private Strategy strategy = Strategy.DEFAULT;

    @Mixin
    private SearchOptions search;

    @Mixin
    private Output output;

    private long lastNoteNanos = System.nanoTime();

    @Override
    public Integer call() {
        PlanSettings settings = search.settings(strategy);
        output.requireWritable();
        Plan plan = input.use(
                terrain,
                output.notes(),
                (scenario, roads) -> Simulation.run(scenario, roads, settings, this::noteReplan));
        output.write(PlanWriter.toJson(plan));
        output.notes().println(plan.strategy() + ": " + PlanFigures.of(plan));
        return Main.DONE;
    }

    private void noteReplan(double timeS) {
        if (System.nanoTime() - lastNoteNanos > QUIET_NANOS) {
            lastNoteNanos = System.nanoTime();
            output.notes().printf(Locale.ROOT, "replanning at %.2f h%n", timeS / 3600);
        }
    }
}
