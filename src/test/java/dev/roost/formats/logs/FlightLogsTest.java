package dev.roost.formats.logs;

import static dev.roost.testing.MadeUpFlight.EPOCH_S;
import static dev.roost.testing.MadeUpFlight.at;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.Track;
import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.testing.CsvLogs;
import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.MavlinkFrames;
import dev.roost.testing.SharedData;
import dev.roost.testing.Zips;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlightLogsTest {
    private static final Instant LAUNCH = Instant.parse("2027-03-01T09:00:11Z");

    /** Launches at 11 s, and is in the air for 20 + 30 + 10 + 30 + 30 s. */
    private static MadeUpFlight flight() {
        return again(new MadeUpFlight(at(0, 0)));
    }

    private static MadeUpFlight again(MadeUpFlight drone) {
        return drone.stay(10)
                .launch(60)
                .to(at(300, 0), 10)
                .stay(10)
                .to(at(0, 0), 10)
                .land()
                .stay(10);
    }

    @ParameterizedTest
    @EnumSource
    void aTlogOfEitherVersionOrSigned(MavlinkFrames.Version version) {
        FlightLog log = read(flight().tlog(new MavlinkFrames(7, 1, version), EPOCH_S));

        assertIsTheFlight(log);
        assertThat(log.flights().get(0).system()).isEqualTo(7);
        assertThat(log.flights().get(0).launchedAt()).isEqualTo(LAUNCH);
        assertThat(log.notes()).isEmpty();
    }

    @Test
    void vehiclesAndFlightsAreToldApartAndOtherSendersIgnored() {
        MavlinkFrames station = new MavlinkFrames(255, 1, MavlinkFrames.Version.ONE);
        MavlinkFrames camera = new MavlinkFrames(1, 100, MavlinkFrames.Version.TWO);
        byte[] tlog = MavlinkFrames.joined(again(flight()).samples().stream()
                .flatMap(one -> Stream.of(
                                MadeUpFlight.frames(one, MavlinkFrames.autopilot(1)),
                                one.timeS() < 140
                                        ? MadeUpFlight.frames(one, MavlinkFrames.autopilot(2))
                                        : List.<byte[]>of(),
                                List.of(
                                        station.groundStationHeartbeat(),
                                        station.position(1, at(one.timeS() * 9, 900), 50)),
                                List.of(camera.groundStationHeartbeat(), camera.position(1, at(0, 900), 0)))
                        .flatMap(List::stream)
                        .map(frame -> MavlinkFrames.logged(EPOCH_S + one.timeS(), frame))));

        FlightLog log = read(tlog);

        assertThat(log.flights()).map(FlightLog.Flight::system).containsExactly(1, 2, 1);
        assertThat(log.flights()).allMatch(one -> Math.abs(one.track().airborneS() - 120) < 0.1);
        assertThat(log.box().get(3)).isCloseTo(at(0, 0).y(), within(1e-5));
    }

    @Test
    void aDamagedTlogLosesOnlyWhatIsDamaged() {
        byte[] tlog = flight().tlog(1);
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            tlog[random.nextInt(tlog.length)] ^= (byte) (1 + random.nextInt(255));
        }

        FlightLog log = read(Arrays.copyOfRange(tlog, 11, tlog.length - 7));

        assertThat(log.flights()).hasSize(1);
        assertThat(log.flights().get(0).track().airborneS()).isCloseTo(120, within(2.0));
        assertThat(log.notes()).singleElement().asString().contains("damaged");
    }

    @Test
    void aLostSignalDoesNotSplitAFlightButAMissingEndIsSaid() {
        Track silent = read(flight().silent(35, 100).tlog(1)).flights().get(0).track();
        Track cut = read(flight().silent(60, 999).tlog(1)).flights().get(0).track();

        assertThat(silent.airborneS()).isCloseTo(120, within(0.1));
        assertThat(List.of(silent.isWhole(), cut.hasLaunch(), cut.hasLanding())).containsExactly(true, true, false);
    }

    @Test
    void motorsThatRunOnTheGroundMakeNoFlight() {
        FlightLog log =
                read(new MadeUpFlight(at(0, 0)).launch(0.6).stay(30).land().tlog(1));

        assertThat(log.flights()).isEmpty();
        assertThat(log.notes()).containsExactly("the drone never left the ground");
    }

    @ParameterizedTest
    @EnumSource
    void eachAppsCsvAlsoAsASpreadsheetSavesIt(CsvLogs app) {
        String clean = app.of(flight());
        String resaved = "Flight 12\r\n\r\n"
                + clean.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2").replace("\n", "\r\n");

        for (byte[] file : List.of(clean.getBytes(UTF_8), resaved.getBytes(UTF_16))) {
            FlightLog log = read(file);
            assertIsTheFlight(log);
            assertThat(log.format()).isEqualTo(app.format);
            assertThat(log.flights().get(0).launchedAt()).isEqualTo(app == CsvLogs.DJI_FEET ? null : LAUNCH);
        }
    }

    @Test
    void headingsInWordsAndMillisecondsInThousands() {
        String log = "Time (millisecond);Latitude;Longitude;Height above takeoff（feet）\n"
                + "0;52.6;1.5;0\n9,500;52.6;1.5;100\n20,000;52.6;1.5;0\n";

        for (String text : List.of(log, log.replace(',', '_').replace('.', ',').replace('_', '.'))) {
            Track track = read(text.getBytes(UTF_8)).flights().get(0).track();
            assertThat(track.airborneS()).isEqualTo(20);
            assertThat(track.fixes().get(1).heightM()).isCloseTo(30.48, within(0.01));
        }
    }

    @ParameterizedTest
    @EnumSource
    void joinedCsvLogsAreTwoFlights(CsvLogs app) {
        assertThat(read(app.of(flight()).repeat(2).getBytes(UTF_8)).flights()).hasSize(2);
    }

    @Test
    void aGpxTrackShowsItsFlightsByItsHeights() {
        assertIsTheFlight(read(flight().gpx().getBytes(UTF_8)));
        assertThat(read(again(flight()).gpx().getBytes(UTF_8)).flights()).hasSize(2);
    }

    @Test
    void aTrackWithoutTellingHeightsIsOneFlight() {
        for (String height : List.of("", "<ele>60</ele>")) {
            FlightLog log =
                    read(flight().gpx().replaceAll("<ele>.*?</ele>", height).getBytes(UTF_8));
            assertThat(log.flights())
                    .singleElement()
                    .matches(one -> Math.abs(one.track().airborneS() - 141) < 0.1);
        }
    }

    @Test
    void aZipHoldsSeveral() throws IOException {
        byte[] zip = Zips.of(
                Map.of("a.tlog", flight().tlog(1), "b.GPX", flight().gpx().getBytes(UTF_8), "c.jpg", new byte[9]));

        assertThat(FlightLogs.read("logs.zip", zip, new ReadingBudget()))
                .hasSize(2)
                .allSatisfy(FlightLogsTest::assertIsTheFlight);
    }

    @Test
    void whatIsNoLogIsRefusedWithTheCause() {
        Map.of(
                        "",
                        "no columns of latitude and longitude",
                        "\1\2\3\4\5\6\7".repeat(9),
                        "export a DJI .txt or .DAT record as CSV",
                        "latitude,longitude,altitude(m),heading(deg)\n52,1,30,0",
                        "no column of times",
                        "time(s),lat,lon\n1,0,0\n2,0,0",
                        "no positions",
                        "time(s),lat,lon\n1,x,1\n",
                        "line 2: \"x\" is not a number",
                        "time,lat,lon\nnoon,1,1\n",
                        "line 2: \"noon\" is not a time",
                        "<gpx><wpt lat='1' lon='2'/></gpx>",
                        "no track points",
                        "<gpx><trk><trkpt lat='1' lon='2'/></trk></gpx>",
                        "have no times")
                .forEach((text, cause) -> assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageStartingWith("log: ")
                        .hasMessageContaining(cause));
    }

    @Test
    void tooManyFlightsOrPositionsAreRefusedByName() {
        String hop = "0,1,1,0\n1,1,1,9\n9,1,1,0\n";
        int most = FileLimits.FLIGHTS.most();

        assertThat(read(("time(s),lat,lon,height\n" + hop.repeat(most)).getBytes(UTF_8))
                        .flights())
                .hasSize(most);
        assertThatThrownBy(() -> read(("time(s),lat,lon,height\n" + hop.repeat(most + 1)).getBytes(UTF_8)))
                .hasMessageContaining(FileLimits.FLIGHTS.what());
        assertThatThrownBy(() -> FlightLogs.read("log", flight().tlog(1), new ReadingBudget(9000)))
                .hasMessageContaining(FileLimits.READING_PERCENT.what());
    }

    @Test
    void aRealTlog() {
        FlightLog log = read(SharedData.bytes("captures/quadcopter.tlog"));

        assertThat(log.positions()).isEqualTo(2684);
        assertThat(log.spanS()).isCloseTo(986, within(0.5));
        assertThat(log.flights())
                .hasSize(5)
                .allMatch(one -> Surface.EARTH.metres(one.track().start(), new Position(149.16575, -35.36233)) < 20);
    }

    @Test
    void aRealDjiLog() {
        FlightLog log = read(SharedData.bytes("captures/dji-flight.csv"));

        assertThat(log.positions()).isEqualTo(2437);
        assertThat(log.spanS()).isCloseTo(246, within(0.5));
        assertThat(log.box()).containsExactly(10.717069, 55.507141, 10.717550, 55.507460);
        assertThat(log.flights())
                .singleElement()
                .matches(one -> one.track().isWhole() && Math.abs(one.track().airborneS() - 243) < 1);
    }

    private static void assertIsTheFlight(FlightLog log) {
        assertThat(log.flights()).hasSize(1);
        Track track = log.flights().get(0).track();
        assertThat(track.isWhole()).isTrue();
        assertThat(track.airborneS()).isCloseTo(120, within(0.1));
        assertThat(track.fixes().stream().mapToDouble(Fix::heightM).max().orElseThrow())
                .isCloseTo(60, within(0.1));
        assertThat(log.box().get(2)).isCloseTo(at(300, 0).x(), within(1e-6));
    }

    private static FlightLog read(byte[] content) {
        return FlightLogs.read("log", content, new ReadingBudget()).get(0);
    }
}
