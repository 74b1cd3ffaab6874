/** Task files as people save them. */
@NullMarked
package dev.roost.formats.tasks;

import org.jspecify.annotations.NullMarked;
