package dev.roost.missions;

import dev.roost.formats.tasks.Skipped;
import java.util.List;

/** What became of a batch of tasks: the ids of those added, and why the others were not. */
public record Intake(List<String> added, List<Skipped> skipped) {}
