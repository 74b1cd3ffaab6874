package dev.roost.cli;

import dev.roost.cli.database.Database;
import dev.roost.model.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts the database, then the web application, and stops them in the opposite order. */
@Command(name = "serve", description = "Run the web application.", sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any free one (default: 8080).")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "H",
            description =
                    "The address to listen on (default: 127.0.0.1). Beyond loopback, an administrator must exist.")
    private String host = "127.0.0.1";

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: ${DEFAULT-VALUE}).")
    private Path data = DataFolder.byDefault();

    @Option(names = "--osm", paramLabel = "FILE", description = "Add a region named after the file. May be repeated.")
    private List<Path> osmFiles = new ArrayList<>();

    @Option(names = "--worker", description = "Only run jobs: serve no pages or API, just /q/health and /q/metrics.")
    private boolean workerOnly;

    @Option(names = "--no-worker", description = "Leave planning, comparisons and imports to other servers.")
    private boolean noWorker;

    @Override
    public Integer call() {
        if (workerOnly && noWorker) {
            throw new BadInputException("--worker and --no-worker together leave a server nothing to do. Give one.");
        }
        if ((workerOnly || noWorker)
                && Objects.requireNonNullElse(System.getenv("ROOST_DATABASE_URL"), "")
                        .isBlank()) {
            throw new BadInputException("Servers that share the work must share a database. Set ROOST_DATABASE_URL.");
        }
        osmFiles.forEach(ServeCommand::requireReadable);
        ListenAddress address = ListenAddress.available(host, port);
        Path dataDir = data.toAbsolutePath();
        System.err.println("Starting Roost with its data in " + dataDir.normalize());
        return new WebServer(address).run(() -> open(dataDir, address), config(dataDir));
    }

    private static Database open(Path dataDir, ListenAddress address) {
        Database database = Database.open(dataDir, System.getenv("ROOST_DATABASE_URL"));
        FirstAdministrator.neededTo(address, System.getenv())
                .ifPresent(purpose -> FirstAdministrator.require(database, purpose, dataDir));
        return database;
    }

    private Map<String, String> config(Path dataDir) {
        Map<String, String> config = new HashMap<>();
        config.put("roost.data", dataDir.toString());
        config.put("roost.serves-pages", Boolean.toString(!workerOnly));
        config.put("roost.runs-jobs", Boolean.toString(!noWorker));
        if (!osmFiles.isEmpty()) {
            config.put(
                    "roost.osm",
                    osmFiles.stream()
                            .map(file -> file.toAbsolutePath().toString().replace(",", "\\,"))
                            .distinct()
                            .collect(Collectors.joining(",")));
        }
        return config;
    }

    private static void requireReadable(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            String fault = !Files.exists(file) ? "no such file" : Files.isDirectory(file) ? "a folder" : "not readable";
            throw new BadInputException(file + ": " + fault + ". --osm takes an .osm.pbf, .osm or .osm.gz file.");
        }
    }
}
