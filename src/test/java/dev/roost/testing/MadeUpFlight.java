package dev.roost.testing;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.FlightDetector;
import dev.roost.execution.flown.Track;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;

/** A drone's day, made up a move at a time and sampled every second. It climbs at 3 m/s and sinks at 2 m/s. */
public final class MadeUpFlight {
    /** 2027-03-01 09:00 UTC. */
    public static final double EPOCH_S = 1_803_891_600;

    private final List<Sample> samples = new ArrayList<>();

    public record Sample(double timeS, Position at, double heightM, boolean isFlying) {}

    public MadeUpFlight(Position pad) {
        samples.add(new Sample(0, pad, 0, false));
    }

    /** Metres east and north of a place in Rutland. */
    public static Position at(double eastM, double northM) {
        return new LocalProjection(Surface.EARTH, new Position(-0.6, 52.6)).toPosition(new Coordinate(eastM, northM));
    }

    /** A whole sortie at 60 m, which leaves some tasks out. */
    public static MadeUpFlight along(Sortie sortie, double speedMps, int holdS, String... skipped) {
        return new MadeUpFlight(sortie.waypoints().get(0).at())
                .stay(3)
                .fly(sortie, speedMps, holdS, skipped)
                .stay(3);
    }

    public MadeUpFlight fly(Sortie sortie, double speedMps, int holdS, String... skipped) {
        Position pad = last().at();
        launch(60);
        sortie.waypoints().stream()
                .filter(point -> point.task() != null && !List.of(skipped).contains(point.task()))
                .forEach(point -> to(point.at(), speedMps).stay(holdS));
        return to(pad, speedMps).land();
    }

    public MadeUpFlight stay(int seconds) {
        return move(last().at(), last().heightM(), seconds);
    }

    public MadeUpFlight launch(double heightM) {
        samples.add(new Sample(last().timeS() + 1, last().at(), 0, true));
        return move(last().at(), heightM, heightM / 3);
    }

    /** On the ground, it rides in the truck. */
    public MadeUpFlight to(Position goal, double speedMps) {
        return move(goal, last().heightM(), Surface.EARTH.metres(last().at(), goal) / speedMps);
    }

    public MadeUpFlight land() {
        move(last().at(), 0, last().heightM() / 2);
        Sample down = samples.remove(samples.size() - 1);
        samples.add(new Sample(down.timeS(), down.at(), 0, false));
        return this;
    }

    /** Nothing is heard between two times. */
    public MadeUpFlight silent(double fromS, double toS) {
        samples.removeIf(sample -> sample.timeS() > fromS && sample.timeS() < toS);
        return this;
    }

    public Sample last() {
        return samples.get(samples.size() - 1);
    }

    public List<Sample> samples() {
        return samples;
    }

    public List<Track> tracks() {
        List<Track> tracks = new ArrayList<>();
        FlightDetector detector = new FlightDetector(tracks::add);
        samples.forEach(
                one -> detector.observe(one.timeS(), one.isFlying(), new Fix(one.timeS(), one.at(), one.heightM())));
        detector.finish();
        return tracks;
    }

    public static List<byte[]> frames(Sample sample, MavlinkFrames autopilot) {
        return List.of(
                autopilot.heartbeat(sample.isFlying()),
                autopilot.attitude(),
                autopilot.position(100 + sample.timeS(), sample.at(), sample.heightM()),
                autopilot.battery(sample.isFlying() ? 80 : 64));
    }

    public byte[] tlog(int system) {
        return tlog(MavlinkFrames.autopilot(system), EPOCH_S + 3600 * (system - 1));
    }

    public byte[] tlog(MavlinkFrames autopilot, double fromS) {
        return MavlinkFrames.joined(samples.stream()
                .flatMap(sample -> frames(sample, autopilot).stream()
                        .map(frame -> MavlinkFrames.logged(fromS + sample.timeS(), frame))));
    }

    public String rows(Function<Sample, String> row) {
        return samples.stream().map(row).collect(Collectors.joining("\n", "", "\n"));
    }

    public static Instant timeOf(Sample sample) {
        return Instant.ofEpochMilli(Math.round((EPOCH_S + sample.timeS()) * 1000));
    }

    public String gpx() {
        return "<gpx><trk><trkseg>"
                + rows(one -> String.format(
                        Locale.ROOT,
                        "<trkpt lat=\"%.7f\" lon=\"%.7f\"><ele>%.1f</ele><time>%s</time></trkpt>",
                        one.at().y(),
                        one.at().x(),
                        400 + one.heightM(),
                        timeOf(one)))
                + "</trkseg></trk></gpx>";
    }

    private MadeUpFlight move(Position goal, double heightM, double seconds) {
        Sample from = last();
        int steps = (int) Math.ceil(seconds - 1e-3);
        for (int i = 1; i <= steps; i++) {
            double share = (double) i / steps;
            samples.add(new Sample(
                    from.timeS() + share * seconds,
                    Surface.EARTH.between(from.at(), goal, share),
                    from.heightM() + share * (heightM - from.heightM()),
                    from.isFlying()));
        }
        return this;
    }
}
