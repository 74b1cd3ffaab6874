package dev.roost.web.accounts;

import java.sql.Connection;
import java.sql.SQLException;

/** The way to the database: the server's pool, or a command's own connection. */
@FunctionalInterface
public interface Connector {
    Connection connect() throws SQLException;
}
