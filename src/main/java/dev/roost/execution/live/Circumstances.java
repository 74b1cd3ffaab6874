package dev.roost.execution.live;

import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Wind;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a mission under way must remember beside its scenario and its plan.
 *
 * @param out the drones that may not launch
 * @param eras the figures that held before the present ones, the oldest first
 */
public record Circumstances(List<Absence> out, List<Loss> losses, List<Era> eras) {
    public static final Circumstances NONE = new Circumstances(List.of(), List.of(), List.of());

    /** A drone that is grounded, or else lost. */
    public record Absence(int drone, boolean lost, double sinceS) {}

    /** Where a drone was last known to be. */
    public record Loss(int drone, double atS, Position at) {}

    /** The figures of the sorties launched before a time. */
    public record Era(double untilS, Figures figures) {}

    public Circumstances {
        out = List.copyOf(out);
        losses = List.copyOf(losses);
        eras = List.copyOf(eras);
    }

    public Optional<Absence> absence(int drone) {
        return out.stream().filter(absence -> absence.drone() == drone).findFirst();
    }

    public Circumstances grounding(int drone, double nowS) {
        return new Circumstances(with(returning(drone).out, new Absence(drone, false, nowS)), losses, eras);
    }

    public Circumstances losing(Loss loss) {
        Absence absence = new Absence(loss.drone(), true, loss.atS());
        return new Circumstances(with(returning(loss.drone()).out, absence), with(losses, loss), eras);
    }

    public Circumstances returning(int drone) {
        return new Circumstances(
                out.stream().filter(absence -> absence.drone() != drone).toList(), losses, eras);
    }

    /** To be called with the old figures whenever the fleet or the airspace changes. */
    public Circumstances replacing(Figures old, double nowS) {
        return new Circumstances(out, losses, with(eras, new Era(nowS, old)));
    }

    /** A fleet that could do whatever this one could at any time, for checkers that know only one set of figures. */
    public Fleet widest(Fleet present) {
        return eras.stream().map(era -> era.figures().fleet()).reduce(present, Circumstances::wider);
    }

    /**
     * The same with only the zones that held throughout, and a wind that changed put into the drones' speed. A drone
     * that such a change caught in the air may have used its reserve, and taken more turns.
     */
    public Scenario widest(Scenario present) {
        List<Airspace> skies =
                with(eras.stream().map(era -> era.figures().airspace()).toList(), present.airspace());
        List<NoFlyZone> lasting = present.airspace().noFly().stream()
                .filter(zone -> skies.stream().allMatch(sky -> sky.noFly().contains(zone)))
                .toList();
        if (skies.stream().distinct().count() == 1) {
            return present.withFleet(widest(present.fleet()));
        }
        boolean isSteady = skies.stream().map(Airspace::wind).distinct().count() == 1;
        double strongestMps =
                skies.stream().mapToDouble(sky -> sky.wind().speedMps()).reduce(0, Math::max);
        Fleet fleet = eras.stream()
                .map(era -> withoutMargins(era.figures().fleet()))
                .reduce(withoutMargins(present.fleet()), Circumstances::wider);
        return present.withFleet(isSteady ? fleet : faster(fleet, strongestMps))
                .withAirspace(
                        new Airspace(lasting, isSteady ? present.airspace().wind() : Wind.CALM));
    }

    /** With nothing dated after a present that has gone back. */
    public Circumstances notAfter(double nowS) {
        return new Circumstances(
                out.stream()
                        .map(one -> new Absence(one.drone(), one.lost(), Math.min(one.sinceS(), nowS)))
                        .toList(),
                losses.stream()
                        .map(loss -> new Loss(loss.drone(), Math.min(loss.atS(), nowS), loss.at()))
                        .toList(),
                eras.stream()
                        .map(era -> new Era(Math.min(era.untilS(), nowS), era.figures()))
                        .toList());
    }

    List<Integer> available(Fleet fleet) {
        return IntStream.rangeClosed(1, fleet.drones())
                .filter(drone -> absence(drone).isEmpty())
                .boxed()
                .toList();
    }

    /** Empty for a launch under the present figures. */
    Optional<Figures> formerFigures(double launchS) {
        return eras.stream()
                .filter(era -> launchS < era.untilS())
                .map(Era::figures)
                .findFirst();
    }

    boolean wasLostOn(Sortie sortie) {
        return losses.stream().anyMatch(loss -> loss.drone() == sortie.drone() && loss.atS() > sortie.launchS());
    }

    private static Fleet withoutMargins(Fleet fleet) {
        return new Fleet(
                        fleet.drones(),
                        fleet.droneSpeedMps(),
                        fleet.rangeM(),
                        0,
                        fleet.swapS(),
                        fleet.setUpS(),
                        fleet.maxRadiusM(),
                        fleet.truckSpeedMps())
                .withFlight(fleet.flight(), fleet.spacingS());
    }

    private static Fleet faster(Fleet fleet, double byMps) {
        double speedMps = fleet.droneSpeedMps() + byMps;
        return new Fleet(
                fleet.drones(),
                speedMps,
                fleet.rangeM() * speedMps / fleet.droneSpeedMps(),
                fleet.reserve(),
                fleet.swapS(),
                fleet.setUpS(),
                fleet.maxRadiusM(),
                fleet.truckSpeedMps(),
                fleet.maxWaypoints(),
                fleet.flight(),
                fleet.spacingS());
    }

    private static Fleet wider(Fleet a, Fleet b) {
        double speedMps = Math.max(a.droneSpeedMps(), b.droneSpeedMps());
        return new Fleet(
                Math.max(a.drones(), b.drones()),
                speedMps,
                Math.max(a.enduranceS(), b.enduranceS()) * speedMps,
                0,
                Math.min(a.swapS(), b.swapS()),
                Math.min(a.setUpS(), b.setUpS()),
                looser(a.maxRadiusM(), b.maxRadiusM()),
                looser(a.truckSpeedMps(), b.truckSpeedMps()),
                looser(a.maxWaypoints(), b.maxWaypoints()),
                wider(a.flight(), b.flight()),
                Math.min(a.spacingS(), b.spacingS()));
    }

    private static @Nullable RealFlight wider(@Nullable RealFlight a, @Nullable RealFlight b) {
        if (a == null || b == null) {
            return null;
        }
        return new RealFlight(
                Math.max(a.climbMps(), b.climbMps()),
                Math.max(a.descentMps(), b.descentMps()),
                Math.min(a.launchS(), b.launchS()),
                Math.min(a.landS(), b.landS()),
                Math.min(a.brakeS(), b.brakeS()),
                Math.min(a.clearanceM(), b.clearanceM()),
                Math.max(a.ceilingM(), b.ceilingM()),
                looser(a.maxAboveLaunchM(), b.maxAboveLaunchM()),
                looser(a.maxBelowLaunchM(), b.maxBelowLaunchM()));
    }

    private static <T extends Comparable<T>> @Nullable T looser(@Nullable T a, @Nullable T b) {
        return a == null || b == null ? null : Collections.max(List.of(a, b));
    }

    private static <T> List<T> with(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
