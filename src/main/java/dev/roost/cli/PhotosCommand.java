package dev.roost.cli;

import dev.roost.formats.ScenarioReader;
import dev.roost.formats.export.Csv;
import dev.roost.formats.photos.Photo;
import dev.roost.formats.photos.PhotoReader;
import dev.roost.formats.photos.TaskFolders;
import dev.roost.formats.photos.matching.Match;
import dev.roost.formats.photos.matching.PhotoMatcher;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roost photos}. */
@Command(name = "photos", description = "Match a folder's photos to a scenario's tasks, and write a CSV row for each.")
final class PhotosCommand implements Callable<Integer> {
    private static final List<String> HEADINGS =
            List.of("photo,task,doubtful,reason,takenAt,lon,lat,heightM,headingDeg,pitchDeg".split(",", -1));
    private static final long PROGRESS_NANOS = 1_000_000_000;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario, as JSON; - for standard input.")
    private Path scenarioFile;

    @Parameters(index = "1", paramLabel = "DIR", description = "A card or a folder, read with the folders inside it.")
    private Path folder;

    @Option(
            names = "--copy-to",
            paramLabel = "DIR",
            description = "Copy the photos here, into a folder for each task. Nothing is moved or overwritten.")
    private @Nullable Path copies;

    @Mixin
    private Output output;

    private long toldNanos = System.nanoTime();

    @Override
    public Integer call() {
        output.requireWritable();
        Scenario scenario = InputFile.read(scenarioFile, ScenarioReader::read);
        PhotoMatcher matcher = InputFile.blaming(scenarioFile, () -> new PhotoMatcher(scenario));
        List<Path> files = PhotoFolder.pictures(folder, copies, output.notes());
        List<Photo> photos = new ArrayList<>();
        for (Path file : files) {
            photos.add(read(file));
            progress("read", photos.size(), files.size());
        }
        List<Match> matches = matcher.match(photos);
        output.write(table(photos, matches));
        if (copies != null) {
            copy(
                    files,
                    matches,
                    new TaskFolders(
                            copies, scenario.tasks().stream().map(Task::id).toList()));
        }
        long matched = matches.stream().filter(match -> match.task() != null).count();
        long doubtful = matches.stream().filter(Match::doubtful).count();
        output.notes()
                .println(PlanFigures.counted(photos.size(), "photo") + ": " + (matched - doubtful) + " matched, "
                        + doubtful + " doubtful, " + (photos.size() - matched) + " without a task");
        return Main.DONE;
    }

    /** One bad file never stops a card from being read: it gets its row, with the reason. */
    private Photo read(Path file) {
        String name = folder.relativize(file).toString();
        try (InputStream in = Files.newInputStream(file)) {
            return PhotoReader.read(name, in).photo();
        } catch (BadInputException e) {
            return new Photo(name, "", null, null, e.getMessage(), null, null, null);
        } catch (IOException e) {
            return new Photo(name, "", null, null, InputFile.cause(file, e), null, null, null);
        }
    }

    private void copy(List<Path> files, List<Match> matches, TaskFolders folders) {
        for (int i = 0; i < files.size(); i++) {
            String task = matches.get(i).task();
            try {
                if (task != null) {
                    folders.copy(files.get(i), task, matches.get(i).doubtful());
                }
            } catch (IOException e) {
                throw new BadInputException(
                        files.get(i) + " could not be copied to " + Objects.requireNonNull(copies) + ": "
                                + InputFile.cause(files.get(i), e) + "; run this again to copy the rest",
                        e);
            }
            progress("copied", i + 1, files.size());
        }
    }

    private void progress(String verb, int done, int total) {
        if (System.nanoTime() - toldNanos > PROGRESS_NANOS) {
            toldNanos = System.nanoTime();
            output.notes().println(verb + " " + done + " of " + total);
            output.notes().flush();
        }
    }

    private static String table(List<Photo> photos, List<Match> matches) {
        Csv csv = new Csv(HEADINGS);
        for (int i = 0; i < photos.size(); i++) {
            Photo photo = photos.get(i);
            Match match = matches.get(i);
            Position at = photo.at();
            LocalDateTime takenAt = photo.takenAt();
            csv.row(
                    photo.name(),
                    match.task(),
                    match.doubtful(),
                    match.reason(),
                    takenAt == null ? null : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(takenAt),
                    at == null ? null : at.x(),
                    at == null ? null : at.y(),
                    photo.heightM(),
                    photo.headingDeg(),
                    photo.pitchDeg());
        }
        // Scripts read this, and would take the byte-order mark for part of the first heading.
        return new String(csv.bytes(), StandardCharsets.UTF_8).substring(1);
    }
}
