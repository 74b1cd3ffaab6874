package dev.roost.testing;

import dev.roost.cli.database.PrivateDatabase;
import dev.roost.cli.database.Schema;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.assertj.core.util.Files;
import org.jspecify.annotations.Nullable;

/** Gives every {@code @QuarkusTest} a real PostGIS cluster, a temporary data folder and a free port. */
@QuarkusTestResource(PostgisResource.class)
public class PostgisResource implements QuarkusTestResourceLifecycleManager {
    private @Nullable Path dataDir;
    private @Nullable PrivateDatabase database;

    @Override
    public Map<String, String> start() {
        dataDir = Files.newTemporaryFolder().toPath();
        database = PrivateDatabase.start(dataDir);
        Schema.migrate(database.login());
        Map<String, String> config = new HashMap<>(database.login().datasourceConfig());
        config.put("roost.data", dataDir.toString());
        config.put("quarkus.http.test-port", "0");
        return config;
    }

    @Override
    public void stop() {
        if (database != null && dataDir != null) {
            database.close();
            Files.delete(dataDir.toFile());
        }
    }
}
