package dev.roost.formats.photos;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Copies photos into a folder for each task. It never moves, changes or replaces a file. */
public final class TaskFolders {
    private static final String DOUBTFUL = "doubtful";
    private static final int LONGEST_NAME = 60;
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._()#+-]|^[ .-]|[ .]$");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Path root;
    /** How many ids there are with each spelling, to a file system that ignores case and how accents are encoded. */
    private final Map<String, Long> spellings;

    public TaskFolders(Path root, Collection<String> taskIds) {
        this.root = root;
        spellings = taskIds.stream().collect(Collectors.groupingBy(TaskFolders::folded, Collectors.counting()));
    }

    /** Returns the copy, which may be one from an earlier run. */
    public Path copy(Path photo, String task, boolean isDoubtful) throws IOException {
        Path folder = Files.createDirectories(isDoubtful ? folderOf(task).resolve(DOUBTFUL) : folderOf(task));
        String name = photo.getFileName().toString();
        Path copy = folder.resolve(photo.getFileName());
        for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
            if (Files.isRegularFile(copy) && Files.mismatch(photo, copy) < 0) {
                return copy;
            }
            copy = folder.resolve(name.replaceFirst("(\\.[^.]*)?$", " (" + number + ")$1"));
        }
        // Named only once it is whole, so that a full disk or a pulled card leaves no half photo.
        Path part = folder.resolve("." + UUID.randomUUID() + ".part");
        try {
            Files.copy(photo, part, StandardCopyOption.COPY_ATTRIBUTES);
            return Files.move(part, copy);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private Path folderOf(String task) {
        try {
            return root.resolve(folderName(task, UNSAFE.matcher(task).replaceAll("_")));
        } catch (InvalidPathException notInThisLocale) {
            return root.resolve(folderName(task, task.replaceAll("[^A-Za-z0-9]", "_")));
        }
    }

    /** An id that had to change gets a digest of itself, so that no two tasks share a folder. */
    private String folderName(String task, String safe) {
        String name = safe.substring(
                0, safe.offsetByCodePoints(0, Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length()))));
        if (name.equals(task)
                && !WINDOWS_DEVICE.matcher(name).matches()
                && spellings.getOrDefault(folded(task), 1L) == 1) {
            return name;
        }
        String digest =
                UUID.nameUUIDFromBytes(task.getBytes(StandardCharsets.UTF_8)).toString();
        return name.replace('.', '_') + "~" + digest.substring(0, 8);
    }

    private static String folded(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
