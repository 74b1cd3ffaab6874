/** The few MAVLink messages that tell where an aircraft is and whether it flies. Nothing here writes any. */
@NullMarked
package dev.roost.formats.mavlink;

import org.jspecify.annotations.NullMarked;
