/** What every request carries or may meet: who makes it, its idempotency key, and the ways it is refused. */
@NullMarked
package dev.roost.missions.requests;

import org.jspecify.annotations.NullMarked;
