/** REST resources, pages and event streams. */
@NullMarked
package dev.roost.web;

import org.jspecify.annotations.NullMarked;
