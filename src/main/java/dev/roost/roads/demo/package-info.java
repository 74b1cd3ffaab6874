/**
 * A fictional region and a mission in it, for the first start. Everything is drawn from seeded {@code Random}s with
 * {@code StrictMath}, so every machine writes the same bytes.
 */
@NullMarked
package dev.roost.roads.demo;

import org.jspecify.annotations.NullMarked;
