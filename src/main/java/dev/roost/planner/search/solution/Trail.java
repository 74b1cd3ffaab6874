package dev.roost.planner.search.solution;

import java.util.ArrayList;
import java.util.List;

/** A family of arrays that commit and roll back together, so that no move needs undo code of its own. */
public final class Trail {
    private final List<UndoableInts> ints = new ArrayList<>();
    private final List<UndoableDoubles> doubles = new ArrayList<>();

    UndoableInts ints(int size) {
        ints.add(new UndoableInts(size));
        return ints.get(ints.size() - 1);
    }

    UndoableDoubles doubles(int size) {
        doubles.add(new UndoableDoubles(size));
        return doubles.get(doubles.size() - 1);
    }

    /** Makes every change final. */
    public void commit() {
        ints.forEach(UndoableInts::commit);
        doubles.forEach(UndoableDoubles::commit);
    }

    /** Keeps the changes so far safe from {@link #backToCheckpoint}, though not from {@link #rollBack}. */
    public void checkpoint() {
        ints.forEach(UndoableInts::checkpoint);
        doubles.forEach(UndoableDoubles::checkpoint);
    }

    public void backToCheckpoint() {
        ints.forEach(UndoableInts::backToCheckpoint);
        doubles.forEach(UndoableDoubles::backToCheckpoint);
    }

    public void rollBack() {
        ints.forEach(UndoableInts::rollBack);
        doubles.forEach(UndoableDoubles::rollBack);
    }
}
