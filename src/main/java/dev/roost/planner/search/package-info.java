/** The {@code roost} strategy. docs/search.md explains its design. */
@NullMarked
package dev.roost.planner.search;

import org.jspecify.annotations.NullMarked;
