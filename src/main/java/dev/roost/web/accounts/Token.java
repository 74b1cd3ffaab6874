package dev.roost.web.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An API token, without its secret.
 *
 * @param role what it acts as now: the role that it was given, or its owner's if that is lower
 */
public record Token(
        long id,
        String account,
        String name,
        Role role,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Instant lastUsedAt) {

    static Token read(ResultSet row) throws SQLException {
        return new Token(
                row.getLong("id"),
                row.getString("owner"),
                row.getString("name"),
                Role.valueOf(row.getString("role")).atMost(Role.valueOf(row.getString("owner_role"))),
                Objects.requireNonNull(Statements.instant(row, "created_at")),
                Statements.instant(row, "expires_at"),
                Statements.instant(row, "last_used_at"));
    }
}
