/** Scenarios and plans in PostGIS. Everything here runs inside its caller's transaction. */
@NullMarked
package dev.roost.missions.store;

import org.jspecify.annotations.NullMarked;
