package dev.roost.execution.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.execution.Planning;
import dev.roost.model.Airspace;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.roads.StraightRoads;
import dev.roost.testing.RandomScenarios;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class FlightWarningTest {
    /** A crew that meets false alarms stops reading the true ones. */
    @Property(tries = 150, seed = "14", shrinking = ShrinkingMode.OFF)
    void aSortieThatKeepsToTheRulesGetsNoneWheneverTheZonesCame(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario scenario = RandomScenarios.still(seed);
        Plan plan = Planning.plan(scenario, StraightRoads.of(scenario), RehearsalPropertiesTest.QUICK);
        Figures open = new Figures(
                scenario.fleet(), new Airspace(List.of(), scenario.airspace().wind()));
        for (Sortie sortie : plan.sorties()) {
            double nowS = sortie.launchS() + random.nextDouble() * (sortie.landingS() - sortie.launchS());
            for (double drawnS : List.of(0.0, nowS)) {
                assertThat(FlightWarning.of(scenario, plan, nowS, Circumstances.NONE.replacing(open, drawnS)))
                        .isEmpty();
            }
        }
    }
}
