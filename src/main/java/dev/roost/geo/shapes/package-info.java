/** Shapes on the Earth that are true in metres: circles, evenly spaced points, and cuts at the antimeridian. */
@NullMarked
package dev.roost.geo.shapes;

import org.jspecify.annotations.NullMarked;
