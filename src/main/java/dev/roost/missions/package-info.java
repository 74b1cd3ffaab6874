/** Stored missions: creating, copying and deleting them here, and all else in the packages below. */
@NullMarked
package dev.roost.missions;

import org.jspecify.annotations.NullMarked;
