/** Checks an OpenStreetMap file, and puts it in a form that GraphHopper reads. */
@NullMarked
package dev.roost.roads.osm;

import org.jspecify.annotations.NullMarked;
