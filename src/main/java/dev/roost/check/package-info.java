/** The plan checker. It shares no cost code with the planners, so that it can catch their faults. */
@NullMarked
package dev.roost.check;

import org.jspecify.annotations.NullMarked;
