package dev.roost.cli;

import dev.roost.check.Past;
import dev.roost.check.PlanChecker;
import dev.roost.check.PlanChecker.Scope;
import dev.roost.formats.PlanReader;
import dev.roost.formats.ScenarioReader;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roost check}. */
@Command(name = "check", description = "List the rules that a plan breaks; exit 1 if there are any.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario, as JSON.")
    private Path scenarioFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan, as JSON; - for standard input.")
    private Path planFile;

    @Option(names = "--flown", description = "Account for every task, not only those known at time 0.")
    private boolean flown;

    @Mixin
    private TerrainInput terrain;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Scenario scenario = InputFile.read(scenarioFile, ScenarioReader::read);
        Plan plan = InputFile.read(planFile, PlanReader::read);
        List<String> violations = PlanChecker.violations(
                scenario, plan, flown ? Scope.FLOWN : Scope.INITIAL, Past.NONE, terrain.openFor(scenario)::groundM);
        if (violations.isEmpty()) {
            output.write("valid: " + PlanFigures.of(plan) + "\n");
            return Main.DONE;
        }
        output.write(String.join("\n", violations) + "\n" + PlanFigures.counted(violations.size(), "violation") + "\n");
        return Main.CHECK_FAILED;
    }
}
