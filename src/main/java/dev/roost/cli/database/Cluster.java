package dev.roost.cli.database;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A cluster's folder, the programs that work on it, and the log that they all write to. */
record Cluster(Path folder, Installation installation, Path log) {
    private static final int LINES_SHOWN = 8;

    /** Runs one of PostgreSQL's programs on the cluster. A failure's message is the end of what it printed. */
    void run(String program, String... arguments) throws IOException {
        run("", program, List.of(arguments));
    }

    /** Runs statements, one a line, as the superuser. The server must be stopped; no password is needed. */
    void administer(String... statements) throws IOException {
        // A failed statement stays out of the log, since it may hold the password.
        List<String> arguments = List.of("--single", "-c", "log_min_error_statement=panic", "template1");
        List<String> printed = run(String.join("\n", statements) + "\n", "postgres", arguments);
        // Errors do not show in the exit status, and exit_on_error trips on those that PostGIS's own script catches.
        if (printed.stream().anyMatch(line -> line.contains("ERROR:"))) {
            throw failure("postgres", printed);
        }
    }

    private List<String> run(String input, String program, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, installation.bin().resolve(program).toString());
        ProcessBuilder builder = new ProcessBuilder(ServerAccount.asOwnerOf(folder, command))
                .directory(folder.getRoot().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // Settings meant for another PostgreSQL, or a locale that is not installed, must not reach this one.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("PGDATA", folder.toString());

        int loggedBefore = logLines().size();
        Process process = builder.start();
        try (OutputStream stdin = process.getOutputStream()) {
            stdin.write(input.getBytes(StandardCharsets.UTF_8));
        }
        int status = process.onExit().join().exitValue();
        List<String> printed = logLines().stream().skip(loggedBefore).toList();
        if (status != 0) {
            throw failure(program, printed);
        }
        return printed;
    }

    private static IOException failure(String program, List<String> printed) {
        List<String> last = printed.subList(Math.max(0, printed.size() - LINES_SHOWN), printed.size());
        return new IOException(program + " failed:\n" + String.join("\n", last));
    }

    private List<String> logLines() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
