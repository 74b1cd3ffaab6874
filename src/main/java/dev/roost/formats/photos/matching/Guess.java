package dev.roost.formats.photos.matching;

import dev.roost.model.Task;

/** A task that a photo may show. */
final class Guess {
    final Sight sight;
    final Task task;
    /** By the photo alone; see {@link Sight}. */
    final double misfit;

    /** What choosing it adds to the misfit of the photos before it and after it; see {@link TimeOrder}. */
    double before;

    double after;

    Guess(Sight sight, double misfit) {
        this.sight = sight;
        this.task = sight.task();
        this.misfit = misfit;
    }

    double total() {
        return before + misfit + after;
    }
}
