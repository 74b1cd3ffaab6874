/** Background work that any server may take up, on db-scheduler. */
@NullMarked
package dev.roost.missions.jobs;

import org.jspecify.annotations.NullMarked;
