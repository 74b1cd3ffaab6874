/** Serves urgent tasks first, and plans the rest from there. */
@NullMarked
package dev.roost.planner.search.urgent;

import org.jspecify.annotations.NullMarked;
