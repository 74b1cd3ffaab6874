/** Scenarios and plans as immutable, validated records. */
@NullMarked
package dev.roost.model;

import org.jspecify.annotations.NullMarked;
