/** Turns scenarios into planning problems, and itineraries into timed, checked plans. */
@NullMarked
package dev.roost.execution;

import org.jspecify.annotations.NullMarked;
