package dev.roost.web.accounts;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;

/** Browsers' sessions. */
public final class Sessions {
    private static final Duration LIFETIME = Duration.ofDays(14);

    /** Shorter, since a change at the provider is seen only at the next log-in. */
    private static final Duration SINGLE_SIGN_ON_LIFETIME = Duration.ofHours(12);

    private final Connector database;

    public Sessions(Connector database) {
        this.database = database;
    }

    /** Made from the id, so that it needs no storing, and no way leads back to the id. */
    public static String csrfToken(String id) {
        return Secrets.text(Secrets.hash("csrf " + id));
    }

    public Optional<Grant> find(String id) {
        return Statements.run(
                        database,
                        sql -> sql.first(
                                "select a.* from account_session s join account a on a.id = s.account_id"
                                        + " where s.hash = ? and s.expires_at > now()",
                                Account::read,
                                Secrets.hash(id)))
                .map(account -> new Grant(account, account.role()));
    }

    public void end(String id) {
        Statements.run(database, sql -> sql.update("delete from account_session where hash = ?", Secrets.hash(id)));
    }

    static NewSession start(Statements sql, Account account) throws SQLException {
        Duration lifetime = account.singleSignOn() ? SINGLE_SIGN_ON_LIFETIME : LIFETIME;
        String id = Secrets.fresh();
        sql.update("update account set last_login_at = now() where id = ?", account.id());
        sql.update(
                "insert into account_session values (?, ?, now() + make_interval(secs => ?))",
                Secrets.hash(id),
                account.id(),
                lifetime.toSeconds());
        sql.deleteExpired("account_session");
        return new NewSession(id, lifetime, account);
    }
}
