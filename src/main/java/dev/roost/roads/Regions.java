package dev.roost.roads;

import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadIndex;
import dev.roost.roads.support.Interruption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** The regions kept in one folder. Thread-safe: readers never wait for an import. */
public final class Regions {
    private static final Logger LOG = Logger.getLogger(Regions.class.getName());
    private static final int LONGEST_NAME = 64;
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0," + (LONGEST_NAME - 1) + "}");

    private final Path root;
    private final Map<String, Region> ready = new ConcurrentSkipListMap<>();

    /** One object for each name, which is also the lock for changing it. */
    private final Map<String, RegionFolder> folders = new ConcurrentHashMap<>();

    /** Opens the regions already in the folder. One that is damaged is logged and left out. */
    public Regions(Path root) {
        this.root = root;
        try {
            for (Path child : Folders.children(Files.createDirectories(root))) {
                String name = child.getFileName().toString();
                if (NAME.matcher(name).matches() && Files.isDirectory(child)) {
                    reopen(name);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot keep regions in " + root + ": " + e.getMessage(), e);
        }
    }

    private void reopen(String name) {
        RegionFolder folder = folder(name);
        try {
            if (folder.isFinished()) {
                ready.put(name, folder.reopen());
            }
            folder.tidy();
        } catch (IOException | RuntimeException e) {
            LOG.log(Level.WARNING, "Region {0} cannot be opened, so add it again: {1}", new Object[] {name, e});
        }
    }

    /**
     * Imports a copy of the file under a name, in place of any region of that name unless its content is the same.
     * If that fails, or the thread is interrupted, everything stays as it was.
     *
     * @throws BadInputException for an unsafe name, or a file that is not OpenStreetMap data with roads
     */
    public Region add(String name, Path osmFile, Consumer<ImportProgress> progress) {
        RegionFolder folder = folder(requireValidName(name));
        progress.accept(new ImportProgress("Checking the file", 0));
        try {
            String edition = RegionFolder.editionOf(osmFile);
            synchronized (folder) {
                Region region = ready.get(name);
                if (region == null || !folder.isAt(edition)) {
                    try {
                        region = folder.install(osmFile, edition, progress);
                        ready.put(name, region);
                    } catch (RuntimeException e) {
                        Interruption.check(e);
                        throw e;
                    } finally {
                        tidyQuietly(name);
                    }
                }
                progress.accept(new ImportProgress("Ready", 1));
                return region;
            }
        } catch (IOException e) {
            Interruption.check();
            throw new UncheckedIOException("Cannot store region " + name + ": " + e.getMessage(), e);
        }
    }

    /** What is left here is deleted at the next start, so a fault must not hide the import's own outcome. */
    private void tidyQuietly(String name) {
        boolean interrupted = Thread.interrupted();
        try {
            folder(name).tidy();
        } catch (IOException | RuntimeException e) {
            LOG.log(Level.WARNING, "Old files of region {0} cannot be deleted: {1}", new Object[] {name, e});
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** In order of name. */
    public List<Region> list() {
        return List.copyOf(ready.values());
    }

    public Optional<Region> find(String name) {
        return Optional.ofNullable(ready.get(name));
    }

    /**
     * The region for a mission based here. Boxes overlap, so one with a road near enough for a base comes first, then
     * a real one before the demo, then the largest, whose roads reach farthest.
     */
    public static Optional<Region> holding(Collection<Region> regions, Position at) {
        return regions.stream()
                .filter(region -> mayHold(region.bounds(), at))
                .min(Comparator.comparingDouble((Region region) ->
                                Math.max(RoadGraph.OFF_ROAD_M, region.network().metresToRoad(at)))
                        .thenComparing(Region::fictional)
                        .thenComparingDouble(region -> -region.bounds().getArea()));
    }

    /** Whether a region with these bounds may have a road near enough for a base here. */
    public static boolean mayHold(Envelope bounds, Position at) {
        return bounds.intersects(RoadIndex.around(at, RoadGraph.OFF_ROAD_M));
    }

    /** Deletes a region and its files, and tells whether there was one. It waits for an import of the same name. */
    public boolean remove(String name) {
        if (!NAME.matcher(name).matches() || !Files.isDirectory(root.resolve(name))) {
            return ready.remove(name) != null;
        }
        RegionFolder folder = folder(name);
        synchronized (folder) {
            try {
                boolean removed = folder.remove();
                return ready.remove(name) != null || removed;
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot delete region " + name + ": " + e.getMessage(), e);
            }
        }
    }

    /** A valid name for a file's region: {@code Rutland-latest (1).osm.pbf} gives {@code rutland}. */
    public static String nameOf(String fileName) {
        String file = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        String name = slug(file.toLowerCase(Locale.ROOT)
                .replaceAll(" ?\\(\\d+\\)", "")
                .replaceAll("(\\.(osm|pbf|gz|xml|bz2|zip)){1,3}$", "")
                .replaceAll("-(latest|\\d{6})$", ""));
        return name.isEmpty() ? "region" : name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    /** Lower-case ASCII words joined by hyphens. */
    static String slug(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace("ø", "o")
                .replace("ł", "l")
                .replace("æ", "ae")
                .replace("ß", "ss")
                .replaceAll("[^a-z0-9_]+", "-")
                .replaceAll("^[-_]+|-$", "");
    }

    /** Returns a name that is safe as a folder and in an address, and refuses any other. */
    public static String requireValidName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException("a region's name is 1 to " + LONGEST_NAME + " lower-case letters, digits,"
                    + " hyphens and underscores, starting with a letter or digit: try \"" + nameOf(name) + "\"");
        }
        return name;
    }

    private RegionFolder folder(String name) {
        return folders.computeIfAbsent(name, key -> new RegionFolder(root, key));
    }
}
