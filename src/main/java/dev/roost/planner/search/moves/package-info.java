/** The changes that the search tries, one to a file, and the loop that accepts or refuses them. */
@NullMarked
package dev.roost.planner.search.moves;

import org.jspecify.annotations.NullMarked;
