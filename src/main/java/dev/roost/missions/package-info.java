/** Stored missions, their plan versions and their planning jobs. */
@NullMarked
package dev.roost.missions;

import org.jspecify.annotations.NullMarked;
