package dev.roost.web.access;

import dev.roost.web.accounts.Accounts;
import dev.roost.web.accounts.Connector;
import dev.roost.web.accounts.Logins;
import dev.roost.web.accounts.ProviderAccounts;
import dev.roost.web.accounts.Sessions;
import dev.roost.web.accounts.Tokens;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import javax.sql.DataSource;

/** Puts the stores, which know no framework, on the server's pool. */
final class Stores {
    private Stores() {}

    @Produces
    @ApplicationScoped
    static Connector connector(DataSource pool) {
        return pool::getConnection;
    }

    @Produces
    static Accounts accounts(Connector database) {
        return new Accounts(database);
    }

    @Produces
    static ProviderAccounts providerAccounts(Connector database) {
        return new ProviderAccounts(database);
    }

    @Produces
    static Sessions sessions(Connector database) {
        return new Sessions(database);
    }

    @Produces
    static Logins logins(Connector database) {
        return new Logins(database);
    }

    @Produces
    static Tokens tokens(Connector database) {
        return new Tokens(database);
    }
}
