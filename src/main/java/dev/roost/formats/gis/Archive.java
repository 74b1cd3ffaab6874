package dev.roost.formats.gis;

import dev.roost.formats.Text;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip file's contents, with those of the zips inside it. Sizes are counted as read, since headers can lie. */
public final class Archive {
    private static final int MOST_MEGABYTES = 200;
    private static final int MOST_ENTRIES = 10_000;
    private static final int DEEPEST = 3;
    private static final Pattern LITTER = Pattern.compile("(^|/)(__MACOSX/|\\._|~\\$|\\.DS_Store)");

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private int bytesLeft = MOST_MEGABYTES << 20;
    private int entriesLeft = MOST_ENTRIES;

    private Archive() {}

    public static boolean isZip(byte[] content) {
        return content.length > 4 && content[0] == 'P' && content[1] == 'K' && (content[2] == 3 || content[2] == 5);
    }

    public static Archive of(byte[] content) {
        Archive archive = new Archive();
        try {
            archive.unpack(content, "", 1);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("the zip file is damaged, cut short or locked with a password", e);
        }
        return archive;
    }

    /** The paths that end in one of these ways, in any case. */
    public List<String> endingIn(String... endings) {
        return files.keySet().stream()
                .filter(name -> Arrays.stream(endings).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                .toList();
    }

    public byte[] bytes(String name) {
        return Objects.requireNonNull(files.get(name));
    }

    /** The file with the same name but for its extension. */
    Optional<byte[]> beside(String name, String extension) {
        String wanted = name.substring(0, name.lastIndexOf('.')) + extension;
        return files.keySet().stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .map(this::bytes);
    }

    private void unpack(byte[] content, String prefix, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new BadInputException(
                    "it has zip files more than " + DEEPEST + " deep in one another; unzip it first");
        }
        // Only ZipFile reads the directory at a zip's end, without which zips written as a stream cannot be read.
        Path copy = Files.createTempFile("roost", ".zip");
        try (ZipFile zip = new ZipFile(Files.write(copy, content).toFile(), StandardCharsets.ISO_8859_1)) {
            entriesLeft -= zip.size();
            if (entriesLeft < 0) {
                throw new BadInputException("it holds more than " + MOST_ENTRIES + " files; zip only those needed");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = prefix + readable(entry.getName());
                if (!entry.isDirectory() && !LITTER.matcher(name).find()) {
                    add(name, zip.getInputStream(entry).readNBytes(bytesLeft + 1), depth);
                }
            }
        } finally {
            Files.delete(copy);
        }
    }

    private void add(String name, byte[] content, int depth) throws IOException {
        bytesLeft -= content.length;
        if (bytesLeft < 0) {
            throw new BadInputException("unzipped, it is larger than " + MOST_MEGABYTES + " MB; split it");
        }
        if (isZip(content) && name.matches("(?is).*\\.(zip|kmz)")) {
            unpack(content, name + "/", depth + 1);
        } else {
            files.put(name, content);
        }
    }

    /** Many zips do not say how their names are encoded. */
    private static String readable(String name) {
        boolean isRaw = name.chars().allMatch(c -> c >= ' ' && c <= 0xFF);
        return (isRaw ? Text.decode(name.getBytes(StandardCharsets.ISO_8859_1)) : name).replace('\\', '/');
    }
}
