/** The JSON routes under {@code /api}, described in {@code META-INF/openapi.yaml}. */
@NullMarked
package dev.roost.web.api;

import org.jspecify.annotations.NullMarked;
