/** Where the truck may stop: bases and parking candidates. */
@NullMarked
package dev.roost.roads.parking;

import org.jspecify.annotations.NullMarked;
