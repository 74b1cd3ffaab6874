/** Road regions, parking candidates, truck times and road paths. */
@NullMarked
package dev.roost.roads;

import org.jspecify.annotations.NullMarked;
