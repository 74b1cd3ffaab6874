/** Plans missions in the background, from what is committed. */
@NullMarked
package dev.roost.missions.planning;

import org.jspecify.annotations.NullMarked;
