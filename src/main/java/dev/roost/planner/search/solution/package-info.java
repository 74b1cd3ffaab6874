/** The search's working copy of an itinerary, its cost, and the graph that it is built on. */
@NullMarked
package dev.roost.planner.search.solution;

import org.jspecify.annotations.NullMarked;
