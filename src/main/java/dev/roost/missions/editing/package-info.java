/** Changes a mission under its lock, and asks for the plan that the change calls for. */
@NullMarked
package dev.roost.missions.editing;

import org.jspecify.annotations.NullMarked;
