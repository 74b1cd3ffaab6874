/** What every request meets: guards, limits, problem documents and JSON. */
@NullMarked
package dev.roost.web.http;

import org.jspecify.annotations.NullMarked;
