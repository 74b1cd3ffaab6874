package dev.roost.cli;

import dev.roost.execution.Strategy;
import dev.roost.model.BadInputException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Only {@code serve} starts Quarkus; the file commands run without it, and without a database. */
@QuarkusMain
@Command(
        name = "roost",
        description =
                "Plans and runs missions in which a truck carries drones. With no command, serves the web application.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Version.class,
        subcommands = {
            ServeCommand.class,
            PlanCommand.class,
            SimulateCommand.class,
            CheckCommand.class,
            ModelCommand.class,
            BenchCommand.class,
            TasksCommand.class,
            ZonesCommand.class,
            ExportCommand.class,
            PhotosCommand.class,
            FlownCommand.class,
            LinkCommand.class,
            UserCommand.class,
            TokenCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        })
public final class Main {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;

    /** A fault in Roost itself, which scripts must not mistake for a failed check. */
    static final int FAULT = 70;

    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

    private Main() {}

    public static void main(String... args) {
        System.exit(run(utf8(System.out), utf8(System.err), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        int status = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Strategy.class, Main::strategy)
                .setParameterExceptionHandler((e, arguments) -> misused(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err))
                .execute(withDefaultCommand(args));
        out.flush();
        err.flush();
        return status;
    }

    private static String[] withDefaultCommand(String[] args) {
        boolean namesNone = args.length == 0 || (args[0].startsWith("-") && !OWN_OPTIONS.contains(args[0]));
        return namesNone
                ? Stream.concat(Stream.of("serve"), Arrays.stream(args)).toArray(String[]::new)
                : args;
    }

    private static Strategy strategy(String label) {
        try {
            return Strategy.named(label);
        } catch (BadInputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static int misused(ParameterException e) {
        PrintWriter err = e.getCommandLine().getErr();
        err.println("roost: " + e.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(e, err)) {
            err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        }
        return BAD_INPUT;
    }

    private static int failed(Exception e, PrintWriter err) {
        if (e instanceof BadInputException) {
            err.println("roost: " + e.getMessage());
            return BAD_INPUT;
        }
        e.printStackTrace(err);
        return FAULT;
    }

    private static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
