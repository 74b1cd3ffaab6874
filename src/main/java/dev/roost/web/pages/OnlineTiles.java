package dev.roost.web.pages;

/**
 * A tile server that maps may offer in place of the region's own map.
 *
 * @param url a template with {z}, {x} and {y}; empty where there is none
 */
public record OnlineTiles(String url, String attribution) {}
