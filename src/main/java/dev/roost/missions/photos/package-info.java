/** A mission's photos, and flying again for those that are missing. */
@NullMarked
package dev.roost.missions.photos;

import org.jspecify.annotations.NullMarked;
