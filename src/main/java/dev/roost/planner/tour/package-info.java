/** Short tours through points, for sorties, trucks and the truck-only baseline. */
@NullMarked
package dev.roost.planner.tour;

import org.jspecify.annotations.NullMarked;
