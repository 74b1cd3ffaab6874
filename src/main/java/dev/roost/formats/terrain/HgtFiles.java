package dev.roost.formats.terrain;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Archive;
import dev.roost.geo.terrain.HeightTile;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TileName;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** SRTM tiles as .hgt files, bare or zipped. A tile's place is known only from its name. */
public final class HgtFiles {
    private static final int MOST_TILES_HELD = 9;

    private HgtFiles() {}

    /** Checks every tile in an upload, then saves them in the folder in place of any it has for the same squares. */
    public static List<TileName> add(Path folder, String fileName, byte[] content) throws IOException {
        Map<TileName, byte[]> tiles = tiles(fileName, content);
        Files.createDirectories(folder);
        for (Map.Entry<TileName, byte[]> tile : tiles.entrySet()) {
            Path partial = Files.write(Files.createTempFile(folder, "upload", ".partial"), tile.getValue());
            Files.move(partial, folder.resolve(tile.getKey() + ".hgt"), StandardCopyOption.ATOMIC_MOVE);
        }
        return List.copyOf(tiles.keySet());
    }

    /** The tile files in a folder, which need not exist. */
    public static Map<TileName, Path> in(Path folder) throws IOException {
        Map<TileName, Path> files = new LinkedHashMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> listed = Files.list(folder)) {
                listed.sorted()
                        .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.(hgt|zip)"))
                        .forEach(file -> TileName.in(file.getFileName().toString())
                                .ifPresent(name -> files.putIfAbsent(name, file)));
            }
        }
        return files;
    }

    /** Terrain from files, and from folders whose tiles are read when first needed.  */
    public static Terrain open(List<Path> filesAndFolders) throws IOException {
        Map<TileName, Path> files = new HashMap<>();
        for (Path path : filesAndFolders) {
            if (Files.isDirectory(path)) {
                files.putAll(in(path));
            } else {
                tiles(path.toString(), Files.readAllBytes(path)).keySet().forEach(name -> files.put(name, path));
            }
        }
        return open(name -> Optional.ofNullable(files.get(name)));
    }

    /** Terrain whose tiles are looked for when first needed.  */
    public static Terrain open(Function<TileName, Optional<Path>> fileOf) {
        Map<TileName, HeightTile> held = new LinkedHashMap<>(16, 0.75f, true);
        return Terrain.ofTiles(name -> {
            synchronized (held) {
                return Optional.ofNullable(held.get(name))
                        .or(() -> fileOf.apply(name).map(file -> {
                            if (held.size() >= MOST_TILES_HELD) {
                                held.remove(held.keySet().iterator().next());
                            }
                            return held.computeIfAbsent(name, absent -> load(name, file));
                        }));
            }
        });
    }

    private static HeightTile load(TileName name, Path file) {
        try {
            byte[] content = tiles(file.toString(), Files.readAllBytes(file)).get(name);
            if (content == null) {
                throw new BadInputException(file + ": it does not hold the tile " + name);
            }
            return new HeightTile(name, content);
        } catch (IOException e) {
            throw new BadInputException(file + ": it cannot be read", e);
        }
    }

    private static Map<TileName, byte[]> tiles(String fileName, byte[] content) {
        Map<TileName, byte[]> tiles = new LinkedHashMap<>();
        try {
            if (Archive.isZip(content)) {
                ReadingBudget budget = new ReadingBudget();
                Archive archive = Archive.of(content, budget);
                for (String name : archive.endingIn(".hgt")) {
                    byte[] tile = archive.bytes(name);
                    budget.spend(tile.length);
                    put(tiles, name, tile);
                }
            } else {
                put(tiles, fileName, content);
            }
            if (tiles.isEmpty()) {
                throw new BadInputException("this zip holds no .hgt tile");
            }
            return tiles;
        } catch (BadInputException e) {
            throw e.at(fileName);
        }
    }

    private static void put(Map<TileName, byte[]> tiles, String fileName, byte[] content) {
        TileName name = TileName.in(fileName)
                .orElseThrow(() ->
                        new BadInputException("a tile must be named for its south-west corner, as in N42E001.hgt"));
        tiles.put(new HeightTile(name, content).name(), content);
    }
}
