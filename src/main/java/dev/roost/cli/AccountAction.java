package dev.roost.cli;

import dev.roost.cli.database.Database;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.MissingException;
import dev.roost.model.BadInputException;
import dev.roost.web.accounts.Connector;
import dev.roost.web.accounts.Role;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** What the commands for accounts and tokens share. */
abstract class AccountAction implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private DatabaseOptions options;

    static final class RoleName implements ITypeConverter<Role> {
        @Override
        public Role convert(String label) {
            try {
                return Role.named(label);
            } catch (BadInputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    abstract void act(Connector database);

    @Override
    public final void run() {
        try (Database database = options.open()) {
            act(database.login()::connect);
        } catch (ConflictException | MissingException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    void note(String text) {
        command.commandLine().getErr().println(text);
    }

    void printTable(List<String> heads, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(Stream.of(heads), body).toList();
        String layout = IntStream.range(0, heads.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .mapToObj(width -> "%-" + width + "s")
                .collect(Collectors.joining("  "));
        rows.forEach(row -> out().println(layout.formatted(row.toArray()).stripTrailing()));
    }

    static String time(@Nullable Instant instant) {
        return instant == null
                ? "never"
                : instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
