/** A mission's flights as their logs tell them. */
@NullMarked
package dev.roost.missions.logs;

import org.jspecify.annotations.NullMarked;
