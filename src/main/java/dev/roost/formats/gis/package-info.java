/** Map files and their coordinate systems, read into features from which tasks and zones are taken. */
@NullMarked
package dev.roost.formats.gis;

import org.jspecify.annotations.NullMarked;
