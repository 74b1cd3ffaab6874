package dev.roost.cli;

import dev.roost.web.accounts.Account;
import dev.roost.web.accounts.Accounts;
import dev.roost.web.accounts.Connector;
import dev.roost.web.accounts.Role;
import dev.roost.web.accounts.Token;
import dev.roost.web.accounts.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Manages API tokens. */
@Command(
        name = "token",
        description = "Add, list and revoke API tokens.",
        subcommands = {TokenCommand.Add.class, TokenCommand.ListAll.class, TokenCommand.Revoke.class})
final class TokenCommand {

    @Command(name = "add", description = "Make a token, and print it this once.", sortOptions = false)
    static final class Add extends AccountAction {
        @Parameters(index = "0", paramLabel = "USER", description = "The account that it acts for.")
        private String user;

        @Parameters(index = "1", paramLabel = "NAME", description = "What it is for.")
        private String name;

        @Option(
                names = "--role",
                paramLabel = "ROLE",
                converter = RoleName.class,
                description = "A lower role than the account's.")
        private @Nullable Role role;

        @Option(names = "--days", paramLabel = "N", description = "How long it lasts (default: until it is revoked).")
        private @Nullable Integer days;

        @Override
        void act(Connector database) {
            Tokens.Issued issued = new Tokens(database).add(new Accounts(database).named(user), name, role, days);
            Token token = issued.token();
            out().println(issued.secret());
            note("Token " + token.id() + " acts for " + token.account() + " as "
                    + token.role().withArticle() + ". It cannot be shown again.");
        }
    }

    @Command(name = "list", description = "List the tokens.")
    static final class ListAll extends AccountAction {
        @Parameters(paramLabel = "USER", arity = "0..1", description = "Only this account's.")
        private @Nullable String user;

        @Override
        void act(Connector database) {
            Account owner = user == null ? null : new Accounts(database).named(user);
            printTable(
                    List.of("ID", "USER", "ROLE", "EXPIRES", "USED", "NAME"),
                    new Tokens(database).list(owner).stream().map(ListAll::row));
        }

        private static List<String> row(Token token) {
            return List.of(
                    Long.toString(token.id()),
                    token.account(),
                    token.role().label(),
                    time(token.expiresAt()),
                    time(token.lastUsedAt()),
                    token.name());
        }
    }

    @Command(name = "revoke", description = "Revoke a token.")
    static final class Revoke extends AccountAction {
        @Parameters(paramLabel = "ID", description = "Its number in the list.")
        private long id;

        @Override
        void act(Connector database) {
            new Tokens(database).revoke(id, null);
            note("Revoked token " + id + ".");
        }
    }
}
