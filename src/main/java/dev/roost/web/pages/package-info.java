/** The HTML pages. They are shells, but for the mission list: their scripts get the rest from the API. */
@NullMarked
package dev.roost.web.pages;

import org.jspecify.annotations.NullMarked;
