package dev.roost.planner.search.solution;

/** Hands out the numbers from 0 up and takes them back, undoably. */
final class Slots {
    private static final int NEVER_USED = 0;
    private static final int RELEASED = 1;
    private static final int STACK = 2;

    private final int capacity;
    private final UndoableInts state;

    Slots(Trail trail, int capacity) {
        this.capacity = capacity;
        this.state = trail.ints(STACK + capacity);
    }

    void clear() {
        state.set(NEVER_USED, 0);
        state.set(RELEASED, 0);
    }

    boolean isFull() {
        return state.get(RELEASED) == 0 && state.get(NEVER_USED) == capacity;
    }

    int take() {
        int released = state.get(RELEASED);
        if (released > 0) {
            state.set(RELEASED, released - 1);
            return state.get(STACK + released - 1);
        }
        int slot = state.get(NEVER_USED);
        state.set(NEVER_USED, slot + 1);
        return slot;
    }

    void release(int slot) {
        int released = state.get(RELEASED);
        state.set(STACK + released, slot);
        state.set(RELEASED, released + 1);
    }
}
