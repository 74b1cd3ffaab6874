/** Adds, changes and removes the tasks of a mission. */
@NullMarked
package dev.roost.missions.tasks;

import org.jspecify.annotations.NullMarked;
