/** What the map's towns, airfields and other areas mean for a mission: what it overflies, and zones to keep it off. */
@NullMarked
package dev.roost.roads.areas;

import org.jspecify.annotations.NullMarked;
