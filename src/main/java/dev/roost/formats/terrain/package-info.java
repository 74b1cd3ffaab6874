/** Terrain tiles on disk. */
@NullMarked
package dev.roost.formats.terrain;

import org.jspecify.annotations.NullMarked;
