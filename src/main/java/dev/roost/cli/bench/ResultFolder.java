package dev.roost.cli.bench;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a benchmark's files go. */
public record ResultFolder(Path path) {

    /** Made before the runs, so that a mistyped path costs none of them. */
    public static ResultFolder create(Path path) {
        try {
            Files.createDirectories(path);
        } catch (IOException e) {
            throw new BadInputException(path + ": cannot make a folder here; choose another with -o", e);
        }
        if (!Files.isWritable(path)) {
            throw new BadInputException(path + ": permission denied; choose another folder with -o");
        }
        return new ResultFolder(path);
    }

    void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void write(String name, byte[] content) {
        try {
            Files.write(path.resolve(name), content);
        } catch (IOException e) {
            throw new BadInputException(path.resolve(name) + ": cannot be written", e);
        }
    }
}
