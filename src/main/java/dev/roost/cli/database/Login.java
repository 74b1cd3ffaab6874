package dev.roost.cli.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;

/** Where a database is and how to get in. The URL holds no secret, so it may be shown. */
public record Login(String jdbcUrl, String user, String password) {
    static final String TIMEOUT_S = "15";

    public Connection connect() throws SQLException {
        Properties properties = new Properties();
        properties.putAll(Map.of("user", user, "password", password, "loginTimeout", TIMEOUT_S));
        return DriverManager.getConnection(jdbcUrl, properties);
    }

    /** The configuration that points Quarkus at this database. */
    public Map<String, String> datasourceConfig() {
        return Map.of(
                "quarkus.datasource.jdbc.url", jdbcUrl,
                "quarkus.datasource.username", user,
                "quarkus.datasource.password", password);
    }

    @Override
    public String toString() {
        return user + " at " + jdbcUrl;
    }
}
