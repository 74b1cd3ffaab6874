/** What a list of missions or visits is narrowed by, as SQL, and where its page ends. */
@NullMarked
package dev.roost.missions.filter;

import org.jspecify.annotations.NullMarked;
