package dev.roost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's result and its notes go. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result here, not to standard output.")
    private @Nullable Path file;

    /** Finds a mistyped path before a long search rather than after it. */
    void requireWritable() {
        Path folder = file == null ? null : file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new BadInputException(file + ": its folder does not exist");
        }
    }

    void write(JsonNode json) {
        write(new String(Json.bytes(json), StandardCharsets.UTF_8) + "\n");
    }

    void write(String text) {
        if (file == null) {
            command.commandLine().getOut().print(text);
            return;
        }
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new BadInputException(file + ": " + InputFile.cause(file, e), e);
        }
    }

    PrintWriter notes() {
        return command.commandLine().getErr();
    }
}
