/** Files for drones, for the truck and for the office. */
@NullMarked
package dev.roost.formats.export;

import org.jspecify.annotations.NullMarked;
