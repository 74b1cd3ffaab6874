package dev.roost.web.accounts;

import java.sql.SQLException;
import java.util.Optional;

/** The accounts of people whom an OpenID Connect provider vouches for. It knows them by subject, never by name. */
public final class ProviderAccounts {
    private final Connector database;

    public ProviderAccounts(Connector database) {
        this.database = database;
    }

    /** Makes the account at the first log-in, and gives it the provider's role at each. Returns a new session. */
    public NewSession logIn(String issuer, String subject, String wishedName, Role role) {
        return Statements.inTransaction(database, sql -> {
            Accounts.lock(sql);
            Optional<Account> account = sql.first(
                    "update account set role = ? where issuer = ? and subject = ? returning *",
                    Account::read,
                    role.name(),
                    issuer,
                    subject);
            if (account.isEmpty()) {
                account = sql.first(
                        "insert into account (name, role, issuer, subject) values (?, ?, ?, ?) returning *",
                        Account::read,
                        freeName(sql, Names.like(wishedName)),
                        role.name(),
                        issuer,
                        subject);
            }
            return Sessions.start(sql, account.orElseThrow());
        });
    }

    /** For someone whom the provider no longer gives a role, so that their sessions and tokens end too. */
    public void remove(String issuer, String subject) {
        Statements.run(
                database, sql -> sql.update("delete from account where issuer = ? and subject = ?", issuer, subject));
    }

    /** The key of the cookie that carries a log-in under way, which any server may be asked to finish. */
    public String cookieKey() {
        return Statements.run(database, sql -> {
            sql.update("insert into server_secret values ('oidc', ?) on conflict do nothing", Secrets.fresh());
            return sql.first("select value from server_secret where name = 'oidc'", row -> row.getString(1))
                    .orElseThrow();
        });
    }

    private static String freeName(Statements sql, String wish) throws SQLException {
        String name = wish;
        for (int number = 2; sql.finds("select from account where name = ?", name); number++) {
            name = wish + "-" + number;
        }
        return name;
    }
}
