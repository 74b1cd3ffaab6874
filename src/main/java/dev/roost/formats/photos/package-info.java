/** Photos: what their files say, and copies of them sorted by task. */
@NullMarked
package dev.roost.formats.photos;

import org.jspecify.annotations.NullMarked;
