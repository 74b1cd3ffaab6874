package dev.roost.formats.export;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.planner.FlightModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Gives each of a stop's drones a pad. The first is at the stop, and the others are in a row on the road by which the
 * truck came, so a replan does not move them once it has parked.
 */
final class Pads {
    private static final double STEP_M = 0.2;
    private static final double LONGEST_ROW_M = 100;
    private static final List<String> COMPASS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    /** A line from the stop along which pads may lie. */
    private record Row(List<Position> line, String name) {}

    private final Position stop;
    private final Sky sky;
    private final List<Pad> pads = new ArrayList<>();

    private Pads(Position stop, Sky sky) {
        this.stop = stop;
        this.sky = sky;
    }

    /** The pads of the drones that fly at a stop, by drone. In a plan without heights they are all at the stop. */
    static List<Pad> at(Plan plan, int number, Supplier<Sky> sky, Terrain terrain) {
        Stop stop = plan.stops().get(number - 1);
        List<Integer> drones =
                stop.sorties().stream().map(Sortie::drone).distinct().sorted().toList();
        int wanted = stop.sorties().stream()
                .filter(Sortie::hasHeights)
                .mapToInt(Sortie::drone)
                .max()
                .orElse(0);
        List<Pad> found = wanted > 1 ? new Pads(stop.at(), sky.get()).first(wanted, plan, number, terrain) : List.of();
        return drones.stream()
                .map(drone -> drone >= 1 && drone <= found.size() ? found.get(drone - 1) : atTheStop(drone, stop.at()))
                .toList();
    }

    private static Pad atTheStop(int drone, Position stop) {
        return new Pad(drone, stop, 0, "at the stop");
    }

    private List<Pad> first(int wanted, Plan plan, int number, Terrain terrain) {
        pads.add(atTheStop(1, stop));
        List<Position> behind = new ArrayList<>(drive(plan, number - 1));
        Collections.reverse(behind);
        List<Row> rows = new ArrayList<>();
        // A drive of two positions is a straight line across country.
        if (behind.size() > 2) {
            rows.add(new Row(behind, "back along the road"));
        }
        if (drive(plan, number).size() > 2) {
            rows.add(new Row(drive(plan, number), "further along the road"));
        }
        rows.addAll(acrossCountry(terrain));
        rows.forEach(row -> fill(row, wanted));
        return pads;
    }

    private static List<Position> drive(Plan plan, int index) {
        return index < plan.drives().size() ? plan.drives().get(index).path() : List.of();
    }

    /** The most level first, since every drone's heights count from the height of the stop. */
    private List<Row> acrossCountry(Terrain terrain) {
        LocalProjection local = new LocalProjection(Surface.EARTH, stop);
        return IntStream.range(0, COMPASS.size())
                .mapToObj(point -> {
                    double angle = 2 * Math.PI * point / COMPASS.size();
                    Position end = local.toPosition(new Coordinate(
                            2 * LONGEST_ROW_M * StrictMath.sin(angle), 2 * LONGEST_ROW_M * StrictMath.cos(angle)));
                    return new Row(List.of(stop, end), COMPASS.get(point) + " of the stop");
                })
                .sorted(Comparator.comparingDouble(row -> Math.abs(
                        terrain.groundM(Surface.EARTH.between(stop, row.line().get(1), 0.1)) - terrain.groundM(stop))))
                .toList();
    }

    private void fill(Row row, int wanted) {
        double mostM = row.line().size() > 2 ? LONGEST_ROW_M : 2 * LONGEST_ROW_M;
        double doneM = 0;
        for (int leg = 1; leg < row.line().size() && doneM < mostM && pads.size() < wanted; leg++) {
            Position from = row.line().get(leg - 1);
            Position to = row.line().get(leg);
            double legM = Surface.EARTH.metres(from, to);
            for (double alongM = 0; alongM < Math.min(legM, mostM - doneM) && pads.size() < wanted; alongM += STEP_M) {
                Position at = Surface.EARTH.between(from, to, alongM / legM);
                if (isFree(at)) {
                    double distanceM = Surface.EARTH.metres(stop, at);
                    pads.add(new Pad(pads.size() + 1, at, distanceM, Math.round(doneM + alongM) + " m " + row.name()));
                }
            }
            doneM += legM;
        }
    }

    private boolean isFree(Position at) {
        for (int i = pads.size() - 1; i >= 0; i--) {
            if (Surface.EARTH.metres(pads.get(i).at(), at) < FlightModel.PADS_APART_M) {
                return false;
            }
        }
        return Surface.EARTH.metres(stop, at) <= 2 * LONGEST_ROW_M && sky.isClear(at, stop);
    }

    static Pad of(int drone, List<Pad> pads) {
        return pads.stream().filter(pad -> pad.drone() == drone).findFirst().orElseThrow();
    }
}
