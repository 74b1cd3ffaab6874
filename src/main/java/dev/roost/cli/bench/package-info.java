/** The experiments behind {@code roost bench}: the paper's figures, and the table of the planner's targets. */
@NullMarked
package dev.roost.cli.bench;

import org.jspecify.annotations.NullMarked;
