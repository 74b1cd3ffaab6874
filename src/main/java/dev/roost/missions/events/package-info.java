/** Each mission's append-only log, and word of new entries from any server on the same database. */
@NullMarked
package dev.roost.missions.events;

import org.jspecify.annotations.NullMarked;
