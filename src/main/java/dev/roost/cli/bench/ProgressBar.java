package dev.roost.cli.bench;

import java.io.PrintWriter;
import java.util.Locale;

/** Redraws one line on a terminal; in a log, writes a line for each twentieth of the work. */
public final class ProgressBar {
    private static final int WIDTH = 20;

    private final PrintWriter notes;
    private final boolean redraws;
    private long startNanos;
    private int total;
    private int done;

    public ProgressBar(PrintWriter notes, boolean redraws) {
        this.notes = notes;
        this.redraws = redraws;
    }

    synchronized void start(int steps) {
        total = steps;
        done = 0;
        startNanos = System.nanoTime();
        draw();
    }

    synchronized void step() {
        int before = filled();
        done++;
        if (redraws || filled() > before) {
            draw();
        }
    }

    private int filled() {
        return WIDTH * done / total;
    }

    private void draw() {
        long spentS = (System.nanoTime() - startNanos) / 1_000_000_000;
        notes.printf(
                Locale.ROOT,
                "%s[%s%s] %d of %d runs, %d:%02d%s",
                redraws ? "\r" : "",
                "#".repeat(filled()),
                "-".repeat(WIDTH - filled()),
                done,
                total,
                spentS / 60,
                spentS % 60,
                redraws && done < total ? "" : "\n");
        notes.flush();
    }
}
