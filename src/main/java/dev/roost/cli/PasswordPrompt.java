package dev.roost.cli;

import dev.roost.model.BadInputException;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads a new password. It is never an argument, which other users and the shell's history could see. */
final class PasswordPrompt {
    private PasswordPrompt() {}

    @SuppressWarnings("SystemConsoleNull") // It is null on Java 17, and isTerminal covers the later ones.
    static String read(String name) {
        Console terminal = System.console();
        return terminal != null && isTerminal(terminal) ? typedTwice(terminal, name) : firstLineOfInput();
    }

    private static String typedTwice(Console terminal, String name) {
        char[] password = terminal.readPassword("Password for %s: ", name);
        if (password == null || !Arrays.equals(password, terminal.readPassword("The same again: "))) {
            throw new BadInputException("the two passwords differ; nothing was changed");
        }
        return new String(password);
    }

    private static String firstLineOfInput() {
        try {
            String line = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
            if (line == null) {
                throw new BadInputException("no password came: type it at a terminal, or send it on standard input");
            }
            // Windows editors start a file with a byte order mark.
            return line.replaceFirst("^\uFEFF", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Java 22 to 24 give a console for a pipe too, and have this method to tell them apart. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
