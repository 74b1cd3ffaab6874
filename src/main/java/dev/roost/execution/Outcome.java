package dev.roost.execution;

import dev.roost.model.Plan;

/**
 * A checked plan, and what its planner says of it.
 *
 * @param urgencyCostS how much sooner it could finish if no task were urgent, as far as the search can tell
 */
public record Outcome(Plan plan, double urgencyCostS) {}
