/** Turns the MAVLink that a ground station forwards into a field run's reports and telemetry. */
@NullMarked
package dev.roost.cli.link;

import org.jspecify.annotations.NullMarked;
