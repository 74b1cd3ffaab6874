package dev.roost.cli.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class LibpqTest {
    @Test
    void givesTheProgramsWhatTheDriverIsGiven() {
        assertThat(of("postgres://crew:p%40ss@a.example:6432,[::1]/my%20db?sslmode=verify-ca&sslrootcert=/my%20ca.pem"))
                .containsAllEntriesOf(Map.of(
                        "PGHOST", "a.example,::1",
                        "PGPORT", "6432,5432",
                        "PGDATABASE", "my db",
                        "PGUSER", "crew",
                        "PGPASSWORD", "p@ss",
                        "PGSSLMODE", "verify-ca",
                        "PGSSLROOTCERT", "/my ca.pem"));
    }

    @Test
    void neverVerifiesTheServerLessThanTheDriverDoes() {
        assertThat(of("jdbc:postgresql://a.example/roost?ssl=true")).containsEntry("PGSSLMODE", "verify-full");
        assertThat(of("jdbc:postgresql://a.example/roost")).doesNotContainKey("PGSSLMODE");
    }

    private static Map<String, String> of(String url) {
        return Libpq.environment(DatabaseUrl.parse(url));
    }
}
