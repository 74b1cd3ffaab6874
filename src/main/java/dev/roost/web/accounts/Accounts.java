package dev.roost.web.accounts;

import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.MissingException;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The accounts. Once there are any, an administrator with a password is always among them. */
public final class Accounts {
    private static final String ADMINISTRATORS =
            "select from account where role = 'ADMINISTRATOR' and password_hash is not null";

    private final Connector database;

    public Accounts(Connector database) {
        this.database = database;
    }

    public boolean isEmpty() {
        return Statements.run(database, sql -> !sql.finds("select from account"));
    }

    public boolean hasAdministrator() {
        return Statements.run(database, sql -> sql.finds(ADMINISTRATORS));
    }

    public List<Account> list() {
        return Statements.run(database, sql -> sql.list("select * from account order by name", Account::read));
    }

    public Account named(String name) {
        return Statements.run(database, sql -> named(sql, name));
    }

    public Account add(String typedName, Role role, String password) {
        String name = Names.checked(typedName);
        String hash = Passwords.hash(password, name);
        return change("the first account must be an administrator", sql -> {
            LoginThrottle.forgive(sql, name);
            return sql.first(
                            "insert into account (name, role, password_hash) values (?, ?, ?)"
                                    + " on conflict (name) do nothing returning *",
                            Account::read,
                            name,
                            role.name(),
                            hash)
                    .orElseThrow(() -> new ConflictException("there is already an account named " + name));
        });
    }

    /** Its sessions and tokens go with it. */
    public void remove(String name) {
        change(
                lastOne(name),
                sql -> sql.update(
                        "delete from account where id = ?", named(sql, name).id()));
    }

    /** Sets the role, the password or both. A new password ends the account's sessions and lifts any log-in delay. */
    public Account update(String name, @Nullable Role role, @Nullable String password) {
        String hash = password == null ? null : Passwords.hash(password, Names.normal(name));
        return change(lastOne(name), sql -> {
            Account account = named(sql, name);
            if (account.singleSignOn()) {
                throw new ConflictException(
                        account.name() + " uses single sign-on, so the role and password are set at the provider");
            }
            if (role != null) {
                sql.update("update account set role = ? where id = ?", role.name(), account.id());
            }
            if (hash != null) {
                sql.update("update account set password_hash = ? where id = ?", hash, account.id());
                sql.update("delete from account_session where account_id = ?", account.id());
                LoginThrottle.forgive(sql, account.name());
            }
            return named(sql, name);
        });
    }

    /** One change at a time, or two administrators could remove each other. */
    private <T> T change(String unlessAnAdministratorRemains, Statements.Work<T> work) {
        return Statements.inTransaction(database, sql -> {
            lock(sql);
            T result = work.run(sql);
            if (!sql.finds(ADMINISTRATORS)) {
                throw new ConflictException(unlessAnAdministratorRemains);
            }
            return result;
        });
    }

    static void lock(Statements sql) throws SQLException {
        sql.finds("select pg_advisory_xact_lock(hashtextextended('accounts', 0))");
    }

    private static Account named(Statements sql, String name) throws SQLException {
        return sql.first("select * from account where name = ?", Account::read, Names.normal(name))
                .orElseThrow(() -> new MissingException("there is no account named " + name));
    }

    private static String lastOne(String name) {
        return Names.normal(name) + " is the last administrator with a password; make another one first";
    }
}
