package dev.roost.missions.tasks;

import dev.roost.formats.tasks.Skipped;
import java.util.List;

/** What became of a batch of tasks: the ids of those added, and why the others were not. */
public record AddedTasks(List<String> added, List<Skipped> skipped) {}
