package dev.roost.formats.tasks;

import java.util.ArrayList;
import java.util.List;

/** What a reader has to say beside the tasks: what it assumed, and why the result may be wrong. */
final class Remarks {
    private final List<String> notes = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    void note(String sentence) {
        notes.add(sentence);
    }

    void doubt(String sentence) {
        notes.add(sentence);
        doubts.add(sentence);
    }

    /** @param place what each of the other's sentences is about, or nothing */
    void addAll(String place, Remarks other) {
        String prefix = place.isEmpty() ? "" : place + ": ";
        other.notes.forEach(sentence -> notes.add(prefix + sentence));
        other.doubts.forEach(sentence -> doubts.add(prefix + sentence));
    }

    /** The doubts are among them. */
    List<String> notes() {
        return notes;
    }

    List<String> doubts() {
        return doubts;
    }
}
