/** Missions under way: their clock, what a change may still alter, and a crew's reports as a plan. */
@NullMarked
package dev.roost.execution.live;

import org.jspecify.annotations.NullMarked;
