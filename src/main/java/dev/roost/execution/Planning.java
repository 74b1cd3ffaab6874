package dev.roost.execution;

import dev.roost.check.Past;
import dev.roost.check.PlanChecker;
import dev.roost.geo.Sky;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Crs;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.roads.Roads;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * From scenario to checked plan. A plan that fails the checker never leaves here. Interrupting the thread ends
 * planning with a {@link java.util.concurrent.CancellationException}.
 */
public final class Planning {
    private Planning() {}

    /** Plans the tasks known at time 0. One that the scenario cancels, at any time, is left out. */
    public static Plan plan(Scenario scenario, Roads roads, PlanSettings settings) {
        Snapshot atBase = Snapshot.atBase(scenario, roads.snapBase(scenario.base()));
        return replan(scenario, roads, atBase, settings, Steering.UNATTENDED).plan();
    }

    /** Keeps what is flown by the snapshot's time, and plans the open tasks that have arrived by then. */
    public static Outcome replan(
            Scenario scenario, Roads region, Snapshot moment, PlanSettings settings, Steering steering) {
        Effort effort = new Effort(settings.seed(), settings.budget(), steering.enough());
        Scenario known = scenario.withTasks(scenario.tasks().stream()
                .filter(task -> task.isKnownAt(moment.nowS()))
                .toList());
        Roads roads = known.crs() == Crs.PLANE ? region.over(Terrain.UNKNOWN) : region;
        Sky sky = new Sky(known);
        Snapshot now = Diversion.committingTheUnsure(moment, known, sky, roads.terrain());
        Framing framing = Framing.of(known, sky, roads, now, steering, settings.strategy() != Strategy.ROOST);
        PlanBuilder builder = new PlanBuilder(framing, now, roads, sky.surface());
        Past past = new Past(now.nowS(), Set.copyOf(now.finished()));
        Function<Itinerary, Outcome> outcome = itinerary -> new Outcome(
                checked(
                        known,
                        roads.terrain(),
                        past,
                        builder.plan(settings.strategy().label(), itinerary)),
                itinerary.urgencyCostS());
        Consumer<Outcome> improved = steering.improved();
        if (improved != null) {
            effort.watch(itinerary -> improved.accept(outcome.apply(itinerary)));
        }
        return outcome.apply(settings.strategy().planner().plan(framing.problem(), effort));
    }

    private static Plan checked(Scenario scenario, Terrain terrain, Past past, Plan plan) {
        List<String> violations =
                PlanChecker.violations(scenario, plan, PlanChecker.Scope.UNDER_WAY, past, terrain::groundM);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The " + plan.strategy() + " plan breaks " + violations.size()
                    + " rules, a fault in Roost. The first is " + violations.get(0));
        }
        return plan;
    }
}
