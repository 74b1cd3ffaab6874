package dev.roost.missions.history;

import dev.roost.cli.database.PrivateDatabase;
import dev.roost.cli.database.Schema;
import dev.roost.testing.GeofabrikMirror;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.junit.QuarkusTestProfile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A database that outlasts the run, so that a benchmark's data is loaded once. */
public class KeptDatabase implements QuarkusTestResourceLifecycleManager {
    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"), "roost-history-benchmark");

    /** Runs the application on it. */
    public static class Profile implements QuarkusTestProfile {
        @Override
        public List<TestResourceEntry> testResources() {
            return List.of(new TestResourceEntry(KeptDatabase.class), new TestResourceEntry(GeofabrikMirror.class));
        }

        @Override
        public boolean disableGlobalTestResources() {
            return true;
        }
    }

    private @Nullable PrivateDatabase database;

    @Override
    public Map<String, String> start() {
        database = PrivateDatabase.start(FOLDER);
        Schema.migrate(database.login());
        Map<String, String> config = new HashMap<>(database.login().datasourceConfig());
        config.put("roost.data", FOLDER.toString());
        config.put("quarkus.http.test-port", "0");
        return config;
    }

    @Override
    public void stop() {
        if (database != null) {
            database.close();
        }
    }
}
