/** The road graph: its import, what its edges store, and finding them by place. */
@NullMarked
package dev.roost.roads.graph;

import org.jspecify.annotations.NullMarked;
