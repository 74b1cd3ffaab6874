package dev.roost.execution;

import dev.roost.planner.Budget;

/** How to plan. */
public record PlanSettings(Strategy strategy, long seed, Budget budget) {
    public static final PlanSettings DEFAULT = new PlanSettings(Strategy.DEFAULT, 1, Budget.seconds(10));
}
