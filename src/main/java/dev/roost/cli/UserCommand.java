package dev.roost.cli;

import dev.roost.web.accounts.Account;
import dev.roost.web.accounts.Accounts;
import dev.roost.web.accounts.Connector;
import dev.roost.web.accounts.Role;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Manages accounts. Running servers see each change at once. */
@Command(
        name = "user",
        description = "Add, list, change and remove accounts.",
        subcommands = {
            UserCommand.Add.class,
            UserCommand.ListAll.class,
            UserCommand.SetRole.class,
            UserCommand.SetPassword.class,
            UserCommand.Remove.class
        })
final class UserCommand {
    private static final String PASSWORD = " The password is asked for at a terminal, or read from standard input.";

    @Command(name = "add", description = "Add an account." + PASSWORD)
    static final class Add extends AccountAction {
        @Parameters(paramLabel = "NAME", description = "Letters, digits and . _ @ + -")
        private String name;

        @Option(
                names = "--role",
                paramLabel = "ROLE",
                converter = RoleName.class,
                description = "viewer, operator or administrator (default: administrator for the first, then viewer).")
        private @Nullable Role role;

        @Override
        void act(Connector database) {
            Accounts accounts = new Accounts(database);
            boolean first = accounts.isEmpty();
            Role given = Objects.requireNonNullElse(role, first ? Role.ADMINISTRATOR : Role.VIEWER);
            Account account = accounts.add(name, given, PasswordPrompt.read(name));
            note("Added " + account.name() + " as " + given.withArticle() + "."
                    + (first ? " From now on everybody must log in." : ""));
        }
    }

    @Command(name = "list", description = "List the accounts.")
    static final class ListAll extends AccountAction {
        @Override
        void act(Connector database) {
            printTable(
                    List.of("NAME", "ROLE", "LOG-IN", "LAST"),
                    new Accounts(database)
                            .list().stream()
                                    .map(account -> List.of(
                                            account.name(),
                                            account.role().label(),
                                            account.singleSignOn() ? "oidc" : "password",
                                            time(account.lastLoginAt()))));
        }
    }

    @Command(name = "role", description = "Change an account's role.")
    static final class SetRole extends AccountAction {
        @Parameters(index = "0", paramLabel = "NAME", description = "The account.")
        private String name;

        @Parameters(
                index = "1",
                paramLabel = "ROLE",
                converter = RoleName.class,
                description = "viewer, operator or administrator.")
        private Role role;

        @Override
        void act(Connector database) {
            note(new Accounts(database).update(name, role, null).name() + " is now " + role.withArticle() + ".");
        }
    }

    @Command(name = "password", description = "Set an account's password, and end its sessions." + PASSWORD)
    static final class SetPassword extends AccountAction {
        @Parameters(paramLabel = "NAME", description = "The account.")
        private String name;

        @Override
        void act(Connector database) {
            Accounts accounts = new Accounts(database);
            String known = accounts.named(name).name();
            accounts.update(known, null, PasswordPrompt.read(known));
            note("Set the password of " + known + ", who is now logged out everywhere.");
        }
    }

    @Command(name = "remove", description = "Remove an account, with its sessions and tokens.")
    static final class Remove extends AccountAction {
        @Parameters(paramLabel = "NAME", description = "The account.")
        private String name;

        @Override
        void act(Connector database) {
            new Accounts(database).remove(name);
            note("Removed " + name + ".");
        }
    }
}
