package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.roads.demo.Demo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class RegionsTest {
    private static final Consumer<ImportProgress> QUIET = progress -> {};

    private final TestMap small = new TestMap().way("highway=unclassified", 0, 0, 1000, 0);
    private final TestMap large = new TestMap().way("highway=unclassified", -9000, -5000, 9000, -5000, 9000, 5000);

    @TempDir
    Path files;

    @TempDir
    Path root;

    private List<Path> folders(Path parent) throws IOException {
        return Folders.children(parent).stream().filter(Files::isDirectory).toList();
    }

    @Test
    void regionsCoexistAndOutliveTheirFilesAndARestart() throws IOException {
        Regions regions = new Regions(root);
        regions.add("small", small.write(files), QUIET);
        regions.add("large", large.write(files), QUIET);
        Folders.delete(files);

        Regions reopened = new Regions(root);

        assertThat(reopened.list()).extracting(Region::name).containsExactly("large", "small");
        assertThat(Regions.holding(reopened.list(), small.at(500, 100)).map(Region::name))
                .contains("small");
        assertThat(Regions.holding(reopened.list(), small.at(8000, 0)).map(Region::name))
                .contains("large");
        assertThat(Regions.holding(reopened.list(), new Position(0, 0))).isEmpty();
    }

    @Test
    void progressRisesToOneAndTheSameFileIsNotImportedTwice() {
        Regions regions = new Regions(root);
        List<ImportProgress> steps = new ArrayList<>();
        Region first = regions.add("a", small.write(files), steps::add);

        assertThat(steps.stream().map(ImportProgress::share).toList())
                .hasSizeGreaterThan(4)
                .isSorted()
                .endsWith(1.0);
        assertThat(regions.add("a", small.write(files), QUIET)).isSameAs(first);
    }

    @Test
    void newContentReplacesARegionWhileItsReadersCarryOn() throws IOException {
        Regions regions = new Regions(root);
        Region old = regions.add("a", small.write(files), QUIET);
        List<Region> seenMeanwhile = new ArrayList<>();
        Region next = regions.add("a", large.write(files), step -> seenMeanwhile.addAll(regions.list()));

        assertThat(seenMeanwhile).startsWith(old, old, old).endsWith(next);
        assertThat(folders(root.resolve("a"))).hasSize(1);
        assertThat(old.network()
                        .roadsFor(Fleet.of(1, 10, 4000, 5))
                        .route(small.at(0, 0), small.at(1000, 0))
                        .seconds())
                .isCloseTo(200, within(0.1));
        assertThat(new Regions(root).find("a").map(Region::bounds)).contains(next.bounds());
    }

    @Test
    void aFailedOrInterruptedImportChangesNothing() throws IOException {
        Regions regions = new Regions(root);
        Region old = regions.add("a", small.write(files), QUIET);
        Path broken = Files.writeString(files.resolve("broken.osm"), "<osm><node");
        Path sound = large.write(files);

        assertThatThrownBy(() -> regions.add("a", broken, QUIET)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> regions.add("b", broken, QUIET)).isInstanceOf(BadInputException.class);
        for (double share : new double[] {0, 0.1, 0.2, 0.45, 0.6}) {
            Consumer<ImportProgress> interrupt = step -> {
                if (step.share() >= share) {
                    Thread.currentThread().interrupt();
                }
            };
            assertThatThrownBy(() -> regions.add("a", sound, interrupt)).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(regions.list()).containsExactly(old);
        assertThat(folders(root)).containsExactly(root.resolve("a"));
        assertThat(folders(root.resolve("a"))).hasSize(1);
    }

    @Test
    void aRestartSweepsUpACrashedImportAndNothingElse() throws IOException {
        Files.createDirectories(root.resolve("crashed/edition.part"));
        Files.createFile(root.resolve("crashed/.lock"));
        Path strangers = Files.createDirectories(root.resolve("notes/draft.part"));

        assertThat(new Regions(root).list()).isEmpty();
        assertThat(root.resolve("crashed")).doesNotExist();
        assertThat(strangers).exists();
    }

    @Test
    void aRegionFromAnotherVersionOrWithAFileMissingIsImportedAgainFromItsOwnCopy() throws IOException {
        Envelope bounds = new Regions(root).add("a", small.write(files), QUIET).bounds();
        Path edition = folders(root.resolve("a")).get(0);
        String older = edition.getFileName().toString().replaceAll("van\\d+", "van0");
        Files.move(edition, edition.resolveSibling(older));
        Files.writeString(root.resolve("a/current"), older);

        assertThat(new Regions(root).find("a").map(Region::bounds)).contains(bounds);
        assertThat(folders(root.resolve("a"))).containsExactly(edition);

        Files.delete(edition.resolve("roads/edges"));

        assertThat(new Regions(root).find("a").map(Region::bounds)).contains(bounds);
        assertThat(folders(root.resolve("a"))).containsExactly(edition);
    }

    @Test
    void removingDeletesTheFiles() {
        Regions regions = new Regions(root);
        regions.add("a", small.write(files), QUIET);

        assertThat(regions.remove("a")).isTrue();
        assertThat(regions.remove("a")).isFalse();
        assertThat(regions.remove("..")).isFalse();
        assertThat(regions.find("a")).isEmpty();
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void onlyTheGeneratedDemoIsFictional() {
        Regions regions = new Regions(root);
        Path demo = files.resolve("demo.osm");
        Demo.writeOsm(demo);

        assertThat(regions.add(Demo.REGION, small.write(files), QUIET).fictional())
                .isFalse();
        assertThat(regions.add(Demo.REGION, demo, QUIET).fictional()).isTrue();
        assertThat(new Regions(root).find(Demo.REGION).map(Region::fictional)).contains(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..", "../a", "a/b", "a\\b", "Rutland", "-a", "a b", "a.part"})
    void unsafeNamesAreRefused(String name) {
        assertThatThrownBy(() -> new Regions(root).add(name, small.write(files), QUIET))
                .isInstanceOf(BadInputException.class);
        assertThat(root).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "rutland.osm.pbf, rutland",
        "C:\\maps\\Andorra-latest.osm (1).pbf, andorra",
        "../Île de France-250101.OSM.GZ, ile-de-france",
        "Tromsø.osm, tromso",
        "東京.osm, region"
    })
    void namesComeFromFiles(String file, String name) {
        assertThat(Regions.nameOf(file)).isEqualTo(name);
    }
}
