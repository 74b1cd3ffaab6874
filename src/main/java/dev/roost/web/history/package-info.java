/** The history: its searches and their downloads, and the pages for searching, replay and comparing versions. */
@NullMarked
package dev.roost.web.history;

import org.jspecify.annotations.NullMarked;
