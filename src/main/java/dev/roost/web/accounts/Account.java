package dev.roost.web.accounts;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Someone who may log in.
 *
 * @param singleSignOn whether an OpenID Connect provider vouches for them and sets their role, in place of a password
 */
public record Account(
        @JsonIgnore long id,
        String name,
        Role role,
        boolean singleSignOn,
        Instant createdAt,
        @Nullable Instant lastLoginAt) {

    static Account read(ResultSet row) throws SQLException {
        return new Account(
                row.getLong("id"),
                row.getString("name"),
                Role.valueOf(row.getString("role")),
                row.getString("issuer") != null,
                Objects.requireNonNull(Statements.instant(row, "created_at")),
                Statements.instant(row, "last_login_at"));
    }
}
