/** The database that the server runs on: a private PostGIS cluster in the data folder, or an external server. */
@NullMarked
package dev.roost.cli.database;

import org.jspecify.annotations.NullMarked;
