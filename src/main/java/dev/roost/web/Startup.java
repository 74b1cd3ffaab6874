package dev.roost.web;

import dev.roost.missions.DemoSetup;
import dev.roost.missions.jobs.Workers;
import dev.roost.missions.live.MissionTimer;
import dev.roost.missions.regions.RegionCache;
import dev.roost.missions.regions.TerrainStore;
import dev.roost.model.BadInputException;
import dev.roost.roads.Regions;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Loads the regions and resumes planning before the server listens, so whoever reaches it finds it whole. */
@ApplicationScoped
class Startup {
    private static final Logger LOG = Logger.getLogger(Startup.class);
    private static final int AFTER_THE_OTHERS = Interceptor.Priority.LIBRARY_AFTER;

    private final RegionCache regions;
    private final TerrainStore terrain;
    private final DemoSetup demo;
    private final Workers workers;
    private final MissionTimer timer;
    private final List<Path> osmFiles;

    Startup(
            RegionCache regions,
            TerrainStore terrain,
            DemoSetup demo,
            Workers workers,
            MissionTimer timer,
            @ConfigProperty(name = "roost.osm") Optional<List<Path>> osmFiles) {
        this.regions = regions;
        this.demo = demo;
        this.terrain = terrain;
        this.workers = workers;
        this.timer = timer;
        this.osmFiles = osmFiles.orElse(List.of());
    }

    void start(@Observes @Priority(AFTER_THE_OTHERS) StartupEvent event) {
        for (Path file : osmFiles) {
            try {
                add(file);
            } catch (BadInputException e) {
                throw e.at(file.toString());
            }
        }
        regions.start();
        terrain.start();
        workers.start();
        demo.makeOnce();
        timer.start();
    }

    private void add(Path file) {
        String name = Regions.nameOf(String.valueOf(file.getFileName()));
        Set<String> steps = ConcurrentHashMap.newKeySet();
        regions.add(name, file, progress -> {
            if (steps.add(progress.step())) {
                LOG.infof("Region %s: %s", name, progress.step());
            }
        });
    }
}
