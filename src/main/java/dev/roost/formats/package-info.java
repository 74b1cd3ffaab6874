/** Readers and writers, one for each file format. */
@NullMarked
package dev.roost.formats;

import org.jspecify.annotations.NullMarked;
