/** Which task a photo shows, and which shots are still missing. */
@NullMarked
package dev.roost.formats.photos.matching;

import org.jspecify.annotations.NullMarked;
