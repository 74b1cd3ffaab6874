package dev.roost.servers;

import dev.roost.cli.database.Login;
import dev.roost.cli.database.PrivateDatabase;
import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Servers in processes of their own, each with its own data folder, that share one PostgreSQL. */
final class ServerGroup implements AutoCloseable {
    private final Path folder;
    private final PrivateDatabase database;
    private final Map<String, String> environment;
    private final List<RoostProcess> servers = new ArrayList<>();

    ServerGroup(Path folder, Map<String, String> settings) {
        this.folder = folder;
        this.database = PrivateDatabase.start(folder.resolve("shared"));
        Login login = database.login();
        environment = new HashMap<>(settings);
        environment.put(
                "ROOST_DATABASE_URL", login.jdbcUrl() + "?user=" + login.user() + "&password=" + login.password());
    }

    RoostProcess start(String... options) throws IOException {
        String[] all = Stream.concat(Stream.of("--data", "server-" + servers.size()), Stream.of(options))
                .toArray(String[]::new);
        RoostProcess server = RoostProcess.serve(folder, environment, all);
        servers.add(server);
        return server;
    }

    @Override
    public void close() {
        servers.forEach(server -> server.process().destroy());
        servers.forEach(RoostProcess::awaitExit);
        database.close();
    }
}
