/** Who is asking and what they may do, through Quarkus Security, with the routes and pages for accounts. */
@NullMarked
package dev.roost.web.access;

import org.jspecify.annotations.NullMarked;
