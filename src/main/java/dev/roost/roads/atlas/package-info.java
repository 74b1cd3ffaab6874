/** What a region looks like and what stands in it: map tiles and inspectable assets, from its OSM file. */
@NullMarked
package dev.roost.roads.atlas;

import org.jspecify.annotations.NullMarked;
