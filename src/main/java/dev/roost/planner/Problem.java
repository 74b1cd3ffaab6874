package dev.roost.planner;

/**
 * All that a planner is told: the open tasks that have arrived, and the present. It holds nothing of the future.
 *
 * <p>If the truck is parked, an itinerary begins with a halt there, in which each airborne drone's first flight
 * is the rest of the one it is on, even if that is only the way home.
 *
 * @param standing what is left of the published plan, cut down to what can still be flown
 */
public record Problem(Ground ground, Start start, Itinerary standing) {}
