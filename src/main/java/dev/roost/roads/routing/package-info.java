/** Quickest paths and travel-time matrices, on the graph's contraction hierarchy. */
@NullMarked
package dev.roost.roads.routing;

import org.jspecify.annotations.NullMarked;
