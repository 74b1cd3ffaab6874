package dev.roost.formats.photos.matching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.photos.Photo;
import dev.roost.geo.Surface;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.model.Capture;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import dev.roost.testing.Jpeg;
import dev.roost.testing.Poles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhotoMatcherTest {
    private final Random random = new Random(1);

    /** The relief is how far a pole's ground may lie above or below the launch point, from which heights count. */
    @ParameterizedTest
    @CsvSource({"overhead, 30, 60", "around, 30, 0", "around, 30, 60", "around, 25, 60", "around, 50, 60"})
    void plannedShotsGoToTheirOwnPolesInAnyOrder(String capture, double spacingM, double reliefM) {
        Scenario scenario = Poles.scenario(40, spacingM, capture);
        List<Photo> photos = flown(scenario, reliefM, true);
        Collections.shuffle(photos, random);

        assertThat(new PhotoMatcher(scenario).match(photos))
                .isEqualTo(
                        photos.stream().map(photo -> Match.sure(photo.name())).toList());
    }

    @ParameterizedTest
    @CsvSource({"30, 50", "30, 80", "10, 25", "60, 60", "45, 110"})
    void aPilotsObliqueShotsGoToThePoleAimedAtEvenFromAboveItsNeighbour(double distanceM, double heightM) {
        for (String capture : List.of("none", "around")) {
            Scenario scenario = Poles.scenario(9, 30, capture);
            Task pole = scenario.tasks().get(4);
            for (int bearingDeg = 0; bearingDeg < 360; bearingDeg += 45) {
                Viewpoint view = Viewpoint.of(pole, new Shot(bearingDeg, distanceM, 0.5), Surface.EARTH, heightM);

                assertThat(match(scenario, photo("f", view, heightM, 0)))
                        .as("%s, from %d°", capture, bearingDeg)
                        .isEqualTo(Match.sure("p4"));
            }
        }
    }

    @Test
    void aPilotWhoHappensToStandWhereAnotherPolesShotDoesLeavesADoubt() {
        Scenario scenario = Poles.scenario(2, 30, "around");
        Viewpoint view = Viewpoint.of(scenario.tasks().get(1), new Shot(0, 20, 0.5), Surface.EARTH, 25);

        assertThat(match(scenario, photo("f", view, 25.0, 0)).doubtful()).isTrue();
    }

    @Test
    void withoutAnAimTheOrderInTimeSettlesWhatPositionCannot() {
        Scenario scenario = Poles.scenario(12, 25, "around");
        List<Photo> photos = flown(scenario, 0, false);
        Photo northOfTheFifth = photos.get(4 * 5);
        List<Match> matches = new PhotoMatcher(scenario).match(photos);

        assertThat(match(scenario, northOfTheFifth).doubtful()).isTrue();
        assertThat(IntStream.range(0, photos.size()))
                .allMatch(i -> matches.get(i).doubtful()
                        || matches.get(i).task().equals(photos.get(i).name()));
        assertThat(matches.get(4 * 5 + 2)).isEqualTo(Match.sure("p4"));
    }

    @Test
    void aPhotoBetweenTwoPolesIsDoubtfulAndOneFarFromAllHasNoTask() {
        Scenario scenario = Poles.scenario(2, 30, "overhead");

        assertThat(match(scenario, above("f", 0, 14.9))).isEqualTo(Match.doubtful("p0", "it may also be of \"p1\""));
        assertThat(match(scenario, above("f", 16, 0)).doubtful()).isTrue();
        assertThat(match(scenario, above("f", 60, 0)))
                .isEqualTo(Match.none("it is not aimed at any task; the nearest is \"p0\", 60 m away"));
        assertThat(match(scenario, above("f", 5000, 0))).isEqualTo(Match.none("no task is within 250 m of it"));
        assertThat(match(scenario, photo("f", new Viewpoint(Poles.FIRST, 180, -45), 60.0, 0))
                        .task())
                .as("one that looks away from the pole below it")
                .isNull();
    }

    @Test
    void aTasksNameInTheFilesNameDecidesUnlessTheTaskIsFarAway() {
        Scenario scenario = Poles.scenario(2, 30, "overhead");
        String named = "DCIM/DJI_20260504090000_0007_V_p1.JPG";

        assertThat(match(scenario, above(named, 0, 0))).isEqualTo(Match.sure("p1"));
        assertThat(match(scenario, above(named, 5000, 0)).task()).isNull();
        assertThat(match(scenario, new Photo(named, "", null, null, "no fix", null, null, null)))
                .isEqualTo(Match.doubtful("p1", "only its name places it; no fix"));
    }

    @Test
    void aReflightsPhotosGoToTheOriginal() {
        Scenario poles = Poles.scenario(1, 30, "overhead");
        Task first = poles.tasks().get(0);
        Task again = Reflight.of(first, new HashSet<>(List.of("p0", "p0 (re-flight)")))
                .toTask("p0 (re-flight 2)", 0, 9);

        assertThat(match(poles.withTasks(List.of(first, again)), above("f", 0, 0)))
                .isEqualTo(Match.sure("p0"));
    }

    @Test
    void theAntimeridianPartsNothing() {
        Scenario scenario =
                Poles.scenario(1, 30, "none").withTasks(List.of(Task.of("east", new Position(179.99999, -17))));

        assertThat(match(scenario, photo("f", new Viewpoint(new Position(-179.99999, -17), 0, -90), 60.0, 0)))
                .isEqualTo(Match.sure("east"));
    }

    @Test
    void shotsAreCountedBySideAndNotByFile() {
        Scenario scenario = Poles.scenario(1, 30, "around");
        Task pole = scenario.tasks().get(0);
        List<Photo> photos = flown(scenario, 0, true);
        Viewpoint north = Viewpoint.of(pole, Capture.AROUND.shots().get(0), Surface.EARTH, 60);
        Photo first = photo("f", north, 60.0, 0);
        Task twice = pole.withOwnCapture(new Capture(List.of(new Shot(0, 50, 0), new Shot(0, 50, 1))));

        assertThat(ShotCount.taken(pole, photos)).isEqualTo(5);
        assertThat(ShotCount.taken(pole, photos.subList(1, 5))).isEqualTo(4);
        assertThat(ShotCount.taken(pole, List.of(first, photo("f", north, 60.0, 9), photo("f", north, 60.0, 20))))
                .isEqualTo(1);
        assertThat(ShotCount.taken(twice, List.of(first, first)))
                .as("two lenses")
                .isEqualTo(1);
        assertThat(ShotCount.taken(twice, List.of(first, photo("f", north, 60.0, 4))))
                .isEqualTo(2);
    }

    /** Every shot, with a real drone's errors, named after its task. */
    private List<Photo> flown(Scenario scenario, double reliefM, boolean isAimed) {
        List<Photo> photos = new ArrayList<>();
        for (Task task : scenario.tasks()) {
            double heightM = 50 + 70 * random.nextDouble();
            double aboveLaunchM = heightM + error(reliefM);
            for (Shot shot : task.capture().shots()) {
                Viewpoint view = Viewpoint.of(task, shot, Surface.EARTH, heightM);
                Position at = Jpeg.offset(view.at(), error(2), error(2));
                Viewpoint real = new Viewpoint(at, view.headingDeg() + error(3), view.pitchDeg() + Math.abs(error(1)));
                int second = 12 * photos.size();
                photos.add(
                        isAimed
                                ? photo(task.id(), real, aboveLaunchM, second)
                                : new Photo(
                                        task.id(), "", Jpeg.MORNING.plusSeconds(second), at, null, null, null, null));
            }
        }
        return photos;
    }

    private double error(double most) {
        return most * (2 * random.nextDouble() - 1);
    }

    private static Photo above(String name, double eastM, double northM) {
        return photo(name, new Viewpoint(Jpeg.offset(Poles.FIRST, eastM, northM), 0, -90), 60.0, 0);
    }

    private static Photo photo(String name, Viewpoint view, Double heightM, int second) {
        return new Photo(
                name,
                "",
                Jpeg.MORNING.plusSeconds(second),
                view.at(),
                null,
                heightM,
                view.headingDeg(),
                view.pitchDeg());
    }

    private static Match match(Scenario scenario, Photo photo) {
        return new PhotoMatcher(scenario).match(List.of(photo)).get(0);
    }
}
