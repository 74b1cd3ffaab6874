/** No-fly zones from the files that authorities and map tools publish. */
@NullMarked
package dev.roost.formats.zones;

import org.jspecify.annotations.NullMarked;
