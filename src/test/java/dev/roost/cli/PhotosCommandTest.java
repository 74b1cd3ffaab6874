package dev.roost.cli;

import static dev.roost.cli.Run.roost;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.Json;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.testing.Jpeg;
import dev.roost.testing.Poles;
import dev.roost.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotosCommandTest {
    @TempDir
    Path folder;

    @Test
    void realPhotosThirteenMetresApartEachGoToTheirOwnTask() throws IOException {
        List<Task> tasks = Files.readAllLines(SharedData.path("captures/brighton-beach.csv")).stream()
                .skip(1)
                .map(row -> row.split(","))
                .map(cells ->
                        Task.of(cells[0], new Position(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]))))
                .toList();

        Run run = roost("photos", scenario(tasks), SharedData.path("captures/brighton-beach"));

        assertThat(run.out().lines().skip(1))
                .hasSize(18)
                .allMatch(row -> row.matches("(DJI_00\\d\\d.JPG),\\1,false,.*"));
        assertThat(run.err()).contains("18 photos: 18 matched, 0 doubtful, 0 without a task");
    }

    @Test
    void everyPictureOnACardGetsARowAndABadOneItsReason() throws IOException {
        write("card/DCIM/a.JPG", Jpeg.at(Poles.FIRST).bytes());
        write("card/DCIM/._a.JPG", new byte[9]);
        write("card/.Trashes/old.jpg", Jpeg.at(Poles.FIRST).bytes());
        write("card/DCIM/film.MP4", new byte[9]);
        write("card/=b.jpg", Jpeg.at(null).bytes());
        write("card/empty.jpeg", new byte[0]);

        Run run = roost("photos", scenario(List.of(Task.of("pole", Poles.FIRST))), folder.resolve("card"));

        assertThat(run.status()).isZero();
        assertThat(run.out().lines())
                .containsExactly(
                        "photo,task,doubtful,reason,takenAt,lon,lat,heightM,headingDeg,pitchDeg",
                        "'=b.jpg,,false,it has no position: the camera recorded none,2026-05-04T09:00:00,,,,,",
                        "DCIM/a.JPG,pole,false,,2026-05-04T09:00:00,-31.5,41.5,,,",
                        "empty.jpeg,,false,it is empty,,,,,,");
    }

    @Test
    void copiesStayInTheirFolderWhateverTheIdsAndReplaceNothing() throws IOException {
        List<String> ids = List.of("pole 1", "..", "../../out", "/abs", "a/b", "a_b", "A_B", "NUL", "é".repeat(200));
        List<Task> tasks = new ArrayList<>();
        for (String id : ids) {
            tasks.add(Task.of(id, Jpeg.offset(Poles.FIRST, 0, 100 * tasks.size())));
            write(
                    "card/" + tasks.size() + "/x.jpg",
                    Jpeg.at(tasks.get(tasks.size() - 1).at()).bytes());
        }
        Path copies = folder.resolve("card/sorted");
        Path mine = write("card/sorted/pole 1/x.jpg", new byte[] {7});
        Path scenario = scenario(tasks);
        List<Path> before = files();

        Run first = roost("photos", scenario, folder.resolve("card"), "--copy-to", copies);
        Run second = roost("photos", scenario, folder.resolve("card"), "--copy-to", copies);

        assertThat(second.out()).as(first.err()).isEqualTo(first.out()).hasLineCount(1 + ids.size());
        assertThat(files()).containsAll(before);
        assertThat(files().stream().filter(file -> !before.contains(file)))
                .allMatch(copy -> copy.getParent().getParent().equals(copies))
                .map(copy -> copy.getParent().toString().toLowerCase(Locale.ROOT))
                .hasSameSizeAs(ids)
                .doesNotHaveDuplicates();
        assertThat(mine).hasBinaryContent(new byte[] {7});
        assertThat(mine.resolveSibling("x (2).jpg")).hasSameBinaryContentAs(folder.resolve("card/1/x.jpg"));
    }

    @Test
    void aWrongFolderIsRefusedByName() throws IOException {
        Path scenario = scenario(List.of());

        assertThat(roost("photos", scenario, folder.resolve("absent")))
                .matches(run -> run.status() == 2 && run.err().contains("absent: no such folder"));
        assertThat(roost("photos", scenario, folder).err()).contains("there are no photos in it");
        assertThat(roost("photos", scenario, folder, "--copy-to", folder).err()).contains("a folder of their own");
    }

    private Path scenario(List<Task> tasks) throws IOException {
        return write(
                "scenario.json",
                Json.bytes(
                        ScenarioWriter.toJson(Poles.scenario(0, 0, "overhead").withTasks(tasks))));
    }

    private Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), content);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
