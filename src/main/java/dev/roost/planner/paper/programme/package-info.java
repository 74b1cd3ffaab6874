/** The 0–1 programme of the paper's section 3, as text in the CPLEX LP format. docs/algorithms.md states it. */
@NullMarked
package dev.roost.planner.paper.programme;

import org.jspecify.annotations.NullMarked;
