/** Accounts, sessions and tokens in PostgreSQL. Plain JDBC, since the commands use them without starting Quarkus. */
@NullMarked
package dev.roost.web.accounts;

import org.jspecify.annotations.NullMarked;
