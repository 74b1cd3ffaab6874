/** Regions and terrain, which the database keeps for all servers, and each server's working copy of them. */
@NullMarked
package dev.roost.missions.regions;

import org.jspecify.annotations.NullMarked;
