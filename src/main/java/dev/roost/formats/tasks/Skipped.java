package dev.roost.formats.tasks;

/** A row or a feature that gave no task. {@code where} reads like "line 12" or "feature 3". */
public record Skipped(String where, String reason) {}
