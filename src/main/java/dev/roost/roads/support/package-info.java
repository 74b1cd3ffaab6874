/** What the other packages of roads share. */
@NullMarked
package dev.roost.roads.support;

import org.jspecify.annotations.NullMarked;
