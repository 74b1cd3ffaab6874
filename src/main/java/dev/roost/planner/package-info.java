/** Problem in, itinerary out. No framework, no I/O; roads appear only as travel times. */
@NullMarked
package dev.roost.planner;

import org.jspecify.annotations.NullMarked;
