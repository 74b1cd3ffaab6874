/**
 * The algorithms of Wu et al., "Dynamic Task Allocation for Collaborative Data Collection: A Vehicle–Drone Approach",
 * Symmetry 17(1):67, 2025. docs/algorithms.md maps each to its class.
 */
@NullMarked
package dev.roost.planner.paper;

import org.jspecify.annotations.NullMarked;
