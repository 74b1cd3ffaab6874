package dev.roost.formats.terrain;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.geo.terrain.HeightTile;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TileName;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Terrain as .hgt tiles, which are SRTM's own or are made from GeoTIFFs. Either may be zipped. */
public final class HgtFiles {
    private static final int MOST_TILES_HELD = 9;
    /** A fine tile's posts as they are worked on, and the tile before and after. */
    private static final long RESAMPLING_BYTES = 10L * 3601 * 3601;

    private HgtFiles() {}

    /** Adds to the tiles that the folder itself has. */
    public static List<TileName> add(Path folder, String fileName, byte[] content) throws IOException {
        Map<TileName, Path> present = in(folder);
        return add(folder, fileName, content, name -> Optional.ofNullable(present.get(name)));
    }

    /**
     * Saves every tile that an upload gives in the folder, or none. A .hgt tile takes its square's place.
     *
     * @param earlier a square's tile so far, which stays wherever a GeoTIFF has no heights
     */
    public static List<TileName> add(
            Path folder, String fileName, byte[] content, Function<TileName, Optional<Path>> earlier)
            throws IOException {
        TerrainFiles upload = TerrainFiles.of(fileName, content);
        Map<TileName, List<GeoTiff>> rasters = bySquare(upload.rasters());
        Map<TileName, Path> partials = new LinkedHashMap<>();
        Files.createDirectories(folder);
        try {
            FileLimits.TERRAIN_SQUARES.require(rasters.size());
            for (Map.Entry<TileName, byte[]> tile : upload.tiles().entrySet()) {
                partials.put(tile.getKey(), partial(folder, tile.getValue()));
            }
            for (TileName name : rasters.keySet()) {
                Optional<byte[]> tile = resampled(name, rasters, earlier.apply(name));
                if (tile.isPresent()) {
                    partials.put(name, partial(folder, tile.get()));
                }
            }
            if (partials.isEmpty()) {
                throw new BadInputException(
                        fileName + ": it has no heights, or covers less than the 30 m from one post to the next");
            }
            for (Map.Entry<TileName, Path> tile : partials.entrySet()) {
                Files.move(tile.getValue(), folder.resolve(tile.getKey() + ".hgt"), StandardCopyOption.ATOMIC_MOVE);
            }
            return List.copyOf(partials.keySet());
        } finally {
            for (Path partial : partials.values()) {
                Files.deleteIfExists(partial);
            }
        }
    }

    private static Path partial(Path folder, byte[] tile) throws IOException {
        return Files.write(Files.createTempFile(folder, "upload", ".partial"), tile);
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

    /** Terrain from files and folders. A square is read, or made from the GeoTIFFs, when it is first needed. */
    public static Terrain open(List<Path> filesAndFolders) throws IOException {
        Map<TileName, Path> files = new HashMap<>();
        List<GeoTiff> found = new ArrayList<>();
        for (Path path : filesAndFolders) {
            if (Files.isDirectory(path)) {
                addFolder(path, files, found);
            } else {
                addFile(path, files, found);
            }
        }
        Map<TileName, List<GeoTiff>> rasters = bySquare(found);
        Set<TileName> empty = new HashSet<>();
        return held(name -> {
            Optional<Path> file = Optional.ofNullable(files.get(name));
            Optional<byte[]> made = rasters.containsKey(name) && !empty.contains(name)
                    ? resampled(name, rasters, file)
                    : Optional.empty();
            if (made.isEmpty()) {
                empty.add(name);
            }
            return made.or(() -> file.map(path -> load(name, path)));
        });
    }

    /** Terrain whose tiles are looked for when first needed. */
    public static Terrain open(Function<TileName, Optional<Path>> fileOf) {
        return held(name -> fileOf.apply(name).map(file -> load(name, file)));
    }

    private static void addFolder(Path folder, Map<TileName, Path> tiles, List<GeoTiff> rasters) throws IOException {
        List<Path> ofRasters = new ArrayList<>();
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.sorted().toList()) {
                if (holdsRasters(file)) {
                    ofRasters.add(file);
                }
            }
        }
        Map<TileName, Path> own = in(folder);
        own.values().removeAll(ofRasters);
        tiles.putAll(own);
        for (Path file : ofRasters) {
            try {
                addFile(file, tiles, rasters);
            } catch (BadInputException e) {
                // A folder of .hgt tiles may have pictures among them.
                if (own.isEmpty()) {
                    throw e;
                }
            }
        }
    }

    private static boolean holdsRasters(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (name.startsWith(".") || !Files.isRegularFile(file)) {
            return false;
        }
        if (!name.matches("(?is).*\\.zip")) {
            return TerrainFiles.isRasterName(name);
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.stream().anyMatch(entry -> TerrainFiles.isRasterName(entry.getName()));
        } catch (ZipException notAZip) {
            return false;
        }
    }

    /** A GeoTIFF is mapped rather than read, since it may be larger than the heap. */
    private static void addFile(Path file, Map<TileName, Path> tiles, List<GeoTiff> rasters) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() > Integer.MAX_VALUE) {
                throw new BadInputException(
                        file + ": it is larger than 2 GiB; " + FileLimits.RASTER_MEGAPIXELS.advice());
            }
            ByteBuffer content = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            if (TiffTags.isTiff(content)) {
                rasters.add(GeoTiff.open(file.toString(), content));
                return;
            }
        }
        try (InputStream in = Files.newInputStream(file)) {
            TerrainFiles held = TerrainFiles.of(file.toString(), ReadingBudget.read(in));
            held.tiles().keySet().forEach(name -> tiles.put(name, file));
            rasters.addAll(held.rasters());
        }
    }

    private static Map<TileName, List<GeoTiff>> bySquare(List<GeoTiff> rasters) {
        Map<TileName, List<GeoTiff>> squares = new LinkedHashMap<>();
        rasters.forEach(raster -> raster.squares()
                .forEach(name -> squares.computeIfAbsent(name, absent -> new ArrayList<>())
                        .add(raster)));
        return squares;
    }

    private static Optional<byte[]> resampled(
            TileName name, Map<TileName, List<GeoTiff>> rasters, Optional<Path> earlier) {
        new ReadingBudget().requireRoom(RESAMPLING_BYTES);
        return Resampling.tile(
                name,
                rasters.getOrDefault(name, List.of()),
                earlier.map(file -> load(name, file)).orElse(null));
    }

    private static Terrain held(Function<TileName, Optional<byte[]>> tileOf) {
        Map<TileName, HeightTile> held = new LinkedHashMap<>(16, 0.75f, true);
        return Terrain.ofTiles(name -> {
            synchronized (held) {
                return Optional.ofNullable(held.get(name))
                        .or(() -> tileOf.apply(name).map(content -> {
                            if (held.size() >= MOST_TILES_HELD) {
                                held.remove(held.keySet().iterator().next());
                            }
                            return held.computeIfAbsent(name, absent -> new HeightTile(name, content));
                        }));
            }
        });
    }

    private static byte[] load(TileName name, Path file) {
        try {
            byte[] content = TerrainFiles.of(file.toString(), Files.readAllBytes(file))
                    .tiles()
                    .get(name);
            if (content == null) {
                throw new BadInputException(file + ": it does not hold the tile " + name);
            }
            return content;
        } catch (IOException e) {
            throw new BadInputException(file + ": it cannot be read", e);
        }
    }
}
