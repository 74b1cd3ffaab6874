package dev.roost.cli;

import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads the files named on a command line, so that every refusal names its file. */
final class InputFile {
    private InputFile() {}

    static <T> T read(Path file, Function<byte[], T> reader) {
        byte[] content = bytes(file);
        return blaming(file, () -> reader.apply(content));
    }

    /** A dash is standard input. */
    static byte[] bytes(Path file) {
        try {
            if (file.toString().equals("-")) {
                return ReadingBudget.read(System.in);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return ReadingBudget.read(in);
            }
        } catch (BadInputException e) {
            throw e.at(file.toString());
        } catch (IOException e) {
            throw new BadInputException(file + ": " + cause(file, e), e);
        }
    }

    static <T> T blaming(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    static String cause(Path file, IOException e) {
        if (Files.isDirectory(file)) {
            return "this is a folder, not a file";
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}
