package dev.roost.formats.photos.matching;

import dev.roost.model.Task;
import dev.roost.model.TaskDraft;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A task is visited once, so flying to it again is a task of its own at the same place. An attribute names the
 * original, which gets the photos of both. Being an attribute, the link is in the scenario's file too.
 */
public final class Reflight {
    public static final String ORIGINAL = "reflightOf";

    private static final String MARK = " (re-flight";
    private static final int LONGEST_STEM = 180;

    private Reflight() {}

    /** The original of each re-flight, by the re-flight's id. One that has been moved is a task like any other. */
    public static Map<String, Task> originals(List<Task> tasks) {
        Map<String, Task> firsts = new HashMap<>();
        Map<String, Task> originals = new HashMap<>();
        for (Task task : tasks) {
            Task original = firsts.get(task.attributes().getOrDefault(ORIGINAL, ""));
            if (original != null && original.at().equals(task.at())) {
                originals.put(task.id(), original);
            } else {
                firsts.put(task.id(), task);
            }
        }
        return originals;
    }

    /**
     * A new task that flies this one again.
     *
     * @param taken the ids in use, to which it adds its own
     */
    public static TaskDraft of(Task task, Set<String> taken) {
        int round = 1;
        while (!taken.add(named(task.id(), round))) {
            round++;
        }
        Map<String, String> attributes = new LinkedHashMap<>(task.attributes());
        for (Map.Entry<String, String> entry : attributes.entrySet()) {
            if (entry.getKey().equalsIgnoreCase("name")) {
                entry.setValue(named(entry.getValue(), round));
            }
        }
        attributes.put(ORIGINAL, task.id());
        return new TaskDraft(
                named(task.id(), round),
                task.at(),
                task.dwellS(),
                task.urgent(),
                attributes,
                task.ownCapture(),
                task.heightM());
    }

    /** The name for flying a task or a mission again. */
    public static String named(String name, int round) {
        int end = Math.min(name.length(), LONGEST_STEM);
        String stem = name.substring(0, end > 0 && Character.isHighSurrogate(name.charAt(end - 1)) ? end - 1 : end);
        return stem + MARK + (round == 1 ? ")" : " " + round + ")");
    }
}
