package dev.roost.cli;

import dev.roost.cli.bench.BenchData;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the benchmarks find their public files. */
final class BenchDataOption {
    @Option(
            names = "--test-data",
            paramLabel = "DIR",
            defaultValue = "${env:ROOST_TEST_DATA}",
            description = "The folder that holds tsplib and osm (default: ROOST_TEST_DATA, or a folder named shared "
                    + "beside this one).")
    private @Nullable Path folder;

    BenchData open() {
        return new BenchData(folder, DataFolder.byDefault().resolve("bench-regions"));
    }
}
