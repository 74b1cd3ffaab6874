/** What drones really flew: flights in a stream of positions, the tasks they visited, and the figures they show. */
@NullMarked
package dev.roost.execution.flown;

import org.jspecify.annotations.NullMarked;
