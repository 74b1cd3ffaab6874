/** Reads missions, and sums them up. */
@NullMarked
package dev.roost.missions.queries;

import org.jspecify.annotations.NullMarked;
