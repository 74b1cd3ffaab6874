/** Builds a first itinerary and improves it: cooling runs, their threads and their budget. */
@NullMarked
package dev.roost.planner.search.annealing;

import org.jspecify.annotations.NullMarked;
