package dev.roost.missions.events;

/**
 * An entry of a mission's log.
 *
 * @param id 1, 2, 3… in the order of commit
 * @param data a JSON object
 */
public record MissionEvent(long id, String name, String data) {}
