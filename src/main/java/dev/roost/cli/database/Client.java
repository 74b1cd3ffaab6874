package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The client programs of one PostgreSQL major version, which a machine may have without the server. */
record Client(Path bin, int major) {
    static final List<String> PROGRAMS = List.of("pg_dump", "pg_restore", "psql");
    private static final Pattern VERSION = Pattern.compile("\\(PostgreSQL\\) (\\d+)");

    /** One of each version, oldest first. */
    static List<Client> onThisMachine() throws IOException {
        SortedMap<Integer, Client> found = new TreeMap<>();
        for (Path bin : Installation.binFolders()) {
            if (PROGRAMS.stream().allMatch(name -> Files.isExecutable(bin.resolve(name)))) {
                try (Program program = new Client(bin, 0).start(Map.of(), "pg_dump", "--version")) {
                    Matcher version =
                            VERSION.matcher(new String(program.output().readAllBytes(), StandardCharsets.UTF_8));
                    if (version.find()) {
                        found.computeIfAbsent(Integer.valueOf(version.group(1)), major -> new Client(bin, major));
                    }
                }
            }
        }
        return List.copyOf(found.tailMap(Installation.OLDEST_MAJOR).values());
    }

    static BadInputException missing(String version) {
        return new BadInputException("Roost needs PostgreSQL's " + String.join(", ", PROGRAMS) + ", " + version
                + ". Install them (Debian, Ubuntu: postgresql-client-VERSION; Homebrew: libpq), or name their folder"
                + " in ROOST_POSTGRES_BIN.");
    }

    Program start(Map<String, String> connection, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, bin.resolve(program).toString());
        ProcessBuilder builder = new ProcessBuilder(command);
        // Settings meant for another PostgreSQL must not lead the program to a database that Roost never looked at.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().putAll(connection);
        return new Program(builder.start());
    }

    /** A running program. It is ended on closing, and with Roost. */
    static final class Program implements AutoCloseable {
        private static final int LINES_SHOWN = 6;

        private final Process process;
        private final CompletableFuture<String> errors;

        private Program(Process process) {
            this.process = process;
            errors = CompletableFuture.supplyAsync(
                    () -> process.errorReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining("\n")),
                    reading -> new Thread(reading, "roost-client-errors").start());
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        }

        OutputStream input() {
            return process.getOutputStream();
        }

        InputStream output() {
            return process.getInputStream();
        }

        /** Waits for its end. */
        boolean failed() {
            return process.onExit().join().exitValue() != 0;
        }

        String complaint() {
            return errors.join().lines().limit(LINES_SHOWN).collect(Collectors.joining("\n"));
        }

        @Override
        public void close() {
            process.destroy();
            process.onExit().join();
        }
    }
}
