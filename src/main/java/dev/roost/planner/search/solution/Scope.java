package dev.roost.planner.search.solution;

/** What one thread's search may do with a halt. */
public enum Scope {
    /** Anything. */
    FREE,
    /** Nothing, but it may put stops before and after it. */
    LOCKED,
    /** Nothing: another thread has it, and the road between two such halts too. */
    FOREIGN;

    /**
     * Two free stops in a row at one place are one stop, which is never slower. So no insertion opens the second, and
     * those that reordering brings together are merged.
     */
    public static boolean areOneStop(Scope first, int firstPlace, Scope second, int secondPlace) {
        return firstPlace == secondPlace && first == FREE && second == FREE;
    }
}
