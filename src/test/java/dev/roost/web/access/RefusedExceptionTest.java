package dev.roost.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class RefusedExceptionTest {
    @Test
    void onlyAnOutageAsksTheCallerToTryAgain() {
        RuntimeException lost = new IllegalStateException(new SQLException("connection refused", "08001"));
        RuntimeException bug = new IllegalStateException(new SQLException("no such column", "42703"));

        assertThat(RefusedException.ifDatabaseAway(lost))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.status()).isEqualTo(503));
        assertThat(RefusedException.ifDatabaseAway(bug)).isSameAs(bug);
    }
}
