package dev.roost.web.accounts;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that looks at a password. Each may throw {@link TooManyAttemptsException}. */
public final class Logins {
    public static final Duration BROWSER_KNOWN_FOR = Duration.ofDays(365);

    private final Connector database;

    public Logins(Connector database) {
        this.database = database;
    }

    /**
     * A new session, unless the name or the password is wrong.
     *
     * @param browser what {@link #rememberBrowser} gave this browser before
     */
    public Optional<NewSession> logIn(String typedName, String password, String address, @Nullable String browser) {
        String name = Names.normal(typedName);
        LoginThrottle throttle = browser != null && knows(browser, name)
                ? LoginThrottle.ofHolder(name, browser)
                : LoginThrottle.ofStranger(name, address);
        return verify(name, password, throttle).flatMap(hash -> start(name, hash));
    }

    /** Ends every session of the account and starts one, unless the present password is wrong. */
    public Optional<NewSession> changePassword(Account account, String session, String present, String next) {
        String name = account.name();
        String nextHash = Passwords.hash(next, name);
        return verify(name, present, LoginThrottle.ofHolder(name, session))
                .flatMap(hash -> Statements.inTransaction(database, sql -> {
                    String replace = "update account set password_hash = ? where id = ? and password_hash = ?";
                    if (sql.update(replace, nextHash, account.id(), hash) == 0) {
                        return Optional.empty();
                    }
                    sql.update("delete from account_session where account_id = ?", account.id());
                    return Optional.of(Sessions.start(sql, account));
                }));
    }

    /** Returns the browser's secret. One that we gave stays, or logging in as oneself would reset another's count. */
    public String rememberBrowser(Account account, @Nullable String old) {
        return Statements.run(database, sql -> {
            String browser = old != null && sql.finds("select from known_browser where hash = ?", Secrets.hash(old))
                    ? old
                    : Secrets.fresh();
            sql.update("""
                    insert into known_browser select ?, id, now() + make_interval(secs => ?) from account where id = ?
                    on conflict (hash, account_id) do update set expires_at = excluded.expires_at""", Secrets.hash(browser), BROWSER_KNOWN_FOR.toSeconds(), account.id());
            sql.deleteExpired("known_browser");
            return browser;
        });
    }

    private boolean knows(String browser, String name) {
        return Statements.run(
                database,
                sql -> sql.finds(
                        "select from known_browser b join account a on a.id = b.account_id"
                                + " where b.hash = ? and a.name = ? and b.expires_at > now()",
                        Secrets.hash(browser),
                        name));
    }

    /** Returns the hash that the password matched. No connection is held while bcrypt works. */
    private Optional<String> verify(String name, String password, LoginThrottle throttle) {
        throttle.charge(database);
        Optional<String> hash = Statements.run(
                database,
                sql -> sql.first(
                        "select password_hash from account where name = ? and password_hash is not null",
                        row -> row.getString(1),
                        name));
        if (!Passwords.matches(password, hash.orElse(null))) {
            return Optional.empty();
        }
        throttle.refund(database);
        return hash;
    }

    /** A password that was replaced while it was being checked starts nothing. */
    private Optional<NewSession> start(String name, String hash) {
        return Statements.inTransaction(database, sql -> {
            Optional<Account> account = sql.first(
                    "select * from account where name = ? and password_hash = ? for no key update",
                    Account::read,
                    name,
                    hash);
            return account.isEmpty() ? Optional.empty() : Optional.of(Sessions.start(sql, account.get()));
        });
    }
}
