package dev.roost.cli;

import dev.roost.formats.photos.PhotoReader;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the pictures on a card. */
final class PhotoFolder extends SimpleFileVisitor<Path> {
    private final Path root;
    private final @Nullable Path copies;
    private final PrintWriter notes;
    private final List<Path> found = new ArrayList<>();

    private PhotoFolder(Path root, @Nullable Path copies, PrintWriter notes) {
        this.root = root;
        this.copies = copies;
        this.notes = notes;
    }

    /** By name, leaving out hidden folders, such as a card's bin, and the folder that an earlier run copied to. */
    static List<Path> pictures(Path root, @Nullable Path copies, PrintWriter notes) {
        if (!Files.isDirectory(root)) {
            throw new BadInputException(
                    root + (Files.exists(root) ? ": this is a file; give its folder" : ": no such folder"));
        }
        if (copies != null && Files.exists(copies) && !Files.isDirectory(copies)) {
            throw new BadInputException(copies + ": this is a file; --copy-to takes a folder");
        }
        PhotoFolder search = new PhotoFolder(root, copies, notes);
        try {
            if (search.holdsCopies(root)) {
                throw new BadInputException(root + ": the copies need a folder of their own");
            }
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
        } catch (IOException e) {
            throw new BadInputException(root + ": " + e.getMessage(), e);
        }
        if (search.found.isEmpty()) {
            throw new BadInputException(root + ": there are no photos in it; Roost reads JPEG, TIFF and DNG");
        }
        return search.found.stream().sorted().toList();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
        boolean isHidden =
                !folder.equals(root) && folder.getFileName().toString().matches("[.$].*");
        return isHidden || holdsCopies(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile()
                && PhotoReader.isPicture(file.getFileName().toString())) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
        notes.println("skipped " + file + ": it cannot be opened");
        return FileVisitResult.CONTINUE;
    }

    private boolean holdsCopies(Path folder) throws IOException {
        return copies != null && Files.exists(copies) && Files.isSameFile(folder, copies);
    }
}
