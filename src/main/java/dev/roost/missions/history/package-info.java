/** Searches across missions: which there were, what they visited and what they left. */
@NullMarked
package dev.roost.missions.history;

import org.jspecify.annotations.NullMarked;
