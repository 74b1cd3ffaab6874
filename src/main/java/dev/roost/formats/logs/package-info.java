/** Readers of flight logs. */
@NullMarked
package dev.roost.formats.logs;

import org.jspecify.annotations.NullMarked;
