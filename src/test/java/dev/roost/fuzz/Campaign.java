package dev.roost.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The entry for Jazzer, which is run from outside the build. {@code -Dfuzz.target} names the reader. */
public final class Campaign {
    private static final Target TARGET = Target.valueOf(System.getProperty("fuzz.target", "TABLE"));

    private Campaign() {}

    /** Writes the samples into the corpus folder, which is the argument. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        Path corpus = Files.createDirectories(Path.of(arguments[0]));
        List<byte[]> samples = TARGET.samples();
        for (byte[] sample : samples) {
            Files.write(corpus.resolve("sample" + Arrays.hashCode(sample)), sample);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TARGET.accepts(input);
    }
}
