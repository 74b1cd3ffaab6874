package dev.roost.roads;

/**
 * How far a download or an import has come.
 *
 * @param step what is happening, for people
 * @param share of the whole job, from 0 to 1
 */
public record ImportProgress(String step, double share) {}
