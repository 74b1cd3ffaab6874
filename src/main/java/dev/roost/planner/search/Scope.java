package dev.roost.planner.search;

/** What one thread's search may do with a halt. */
enum Scope {
    /** Anything. */
    FREE,
    /** Nothing, but it may put stops before and after it. */
    LOCKED,
    /** Nothing: another thread has it, and the road between two such halts too. */
    FOREIGN
}
