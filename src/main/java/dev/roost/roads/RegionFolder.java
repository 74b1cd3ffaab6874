package dev.roost.roads;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import dev.roost.model.BadInputException;
import dev.roost.roads.atlas.Atlas;
import dev.roost.roads.demo.Demo;
import dev.roost.roads.graph.GraphImport;
import dev.roost.roads.osm.OsmSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;

/**
 * One region on disk. Each import is an edition in a folder of its own, with its source file, roads and atlas, and
 * the file {@code current} names the one in use: a crash at any moment leaves the old region or the new.
 */
final class RegionFolder {
    private static final String CURRENT = "current";
    private static final String SOURCE = "source";
    private static final String FICTIONAL = "fictional";
    private static final String FORMATS = "-van" + GraphImport.VERSION + "-atlas" + Atlas.FORMAT;
    private static final String EDITION = "[0-9a-f]{32}-van\\d+-atlas\\d+";
    private static final double ROADS_FROM = 0.1;
    private static final double ROADS_TO = 0.65;

    private final Path folder;
    private final String name;

    RegionFolder(Path root, String name) {
        this.folder = root.resolve(name);
        this.name = name;
    }

    boolean isFinished() {
        return Files.exists(folder.resolve(CURRENT));
    }

    static String editionOf(Path osmFile) {
        return OsmSource.fingerprint(osmFile) + FORMATS;
    }

    boolean isAt(String edition) throws IOException {
        return isFinished() && current().equals(edition);
    }

    /** Opens the region, importing its own copy again if it is damaged or another version of Roost made it. */
    Region reopen() throws IOException {
        Path home = folder.resolve(current());
        if (home.toString().endsWith(FORMATS)) {
            try {
                return open(home);
            } catch (RuntimeException damage) {
                home = setAside();
            }
        }
        Path source = home.resolve(SOURCE);
        return install(source, editionOf(source), progress -> {});
    }

    Region install(Path osmFile, String edition, Consumer<ImportProgress> progress) throws IOException {
        Path home = folder.resolve(edition);
        Folders.ensure(home, unfinished -> build(osmFile, unfinished, progress));
        Region region = open(home);
        makeCurrent(edition);
        return region;
    }

    /** Renames the current edition as one of no version, which frees its name and keeps its source. */
    private Path setAside() throws IOException {
        String aside = current().replace(FORMATS, "-van0-atlas0");
        Path home = Files.move(folder.resolve(current()), folder.resolve(aside));
        makeCurrent(aside);
        return home;
    }

    private void makeCurrent(String edition) throws IOException {
        Path next = folder.resolve(CURRENT + ".part");
        Files.writeString(next, edition, CREATE, TRUNCATE_EXISTING, SYNC);
        Files.move(next, folder.resolve(CURRENT), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes every edition but the current one, half-finished ones included, and the folder if that is all. */
    void tidy() throws IOException {
        if (!Files.exists(folder.resolve(Folders.LOCK))) {
            return;
        }
        Folders.locked(folder, real -> {
            for (Path child : Folders.children(real)) {
                String file = child.getFileName().toString();
                if (file.endsWith(".part") || (file.matches(EDITION) && !isAt(file))) {
                    Folders.delete(child);
                }
            }
            if (Folders.children(real).size() == 1) {
                Folders.delete(real);
            }
        });
    }

    boolean remove() throws IOException {
        boolean removed = Files.deleteIfExists(folder.resolve(CURRENT));
        tidy();
        return removed;
    }

    private String current() throws IOException {
        return Files.readString(folder.resolve(CURRENT)).strip();
    }

    private Region open(Path home) {
        return new Region(
                name,
                home.getFileName().toString().replaceFirst("-.*", ""),
                new RoadNetwork(home.resolve("roads")),
                Atlas.open(home.resolve("atlas")),
                Files.exists(home.resolve(FICTIONAL)));
    }

    private void build(Path osmFile, Path home, Consumer<ImportProgress> progress) throws IOException {
        progress.accept(new ImportProgress("Checking the file", 0.02));
        Path scratch = Files.createDirectory(home.resolve("scratch"));
        OsmSource osm = OsmSource.prepare(Files.copy(osmFile, home.resolve(SOURCE)), scratch);
        GraphImport.run(
                osm,
                Files.createDirectory(home.resolve("roads")),
                (step, share) ->
                        progress.accept(new ImportProgress(step, ROADS_FROM + share * (ROADS_TO - ROADS_FROM))));
        progress.accept(new ImportProgress("Drawing the map", ROADS_TO));
        try {
            Atlas.build(osm.path(), home.resolve("atlas"));
        } catch (BadInputException e) {
            // Its message names our working copy, which the user has never seen.
            throw OsmSource.damaged(e);
        }
        if (name.equals(Demo.REGION) && osm.generator().startsWith("Roost")) {
            Files.createFile(home.resolve(FICTIONAL));
        }
        Folders.delete(scratch);
    }
}
