/** Where a drone stands and looks for each shot of a task, and its way between them. */
@NullMarked
package dev.roost.geo.shots;

import org.jspecify.annotations.NullMarked;
