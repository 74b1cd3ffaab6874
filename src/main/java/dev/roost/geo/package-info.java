/** Distances, projections, coverage circles and flight times. */
@NullMarked
package dev.roost.geo;

import org.jspecify.annotations.NullMarked;
