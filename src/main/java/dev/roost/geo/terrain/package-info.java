/** The ground's height, and heights to fly at over it. */
@NullMarked
package dev.roost.geo.terrain;

import org.jspecify.annotations.NullMarked;
