package dev.roost.model;

import org.jspecify.annotations.Nullable;

/** A launch, a turn, a visit or a landing. A task's dwell follows {@code atS}. */
public record Waypoint(Position at, double atS, @Nullable String task) {}
