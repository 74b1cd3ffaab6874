package dev.roost.roads.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The river, its tributaries, the reservoir, and the hills that rise away from them. */
final class Land {
    static final Spot LAKE = Spot.km(6.2, 5.1);

    private static final double STEP_M = 30;

    record Watercourse(String name, String waterway, List<Spot> course) {}

    private final List<Watercourse> watercourses = new ArrayList<>();
    private final Noise hills = new Noise(11, 2600, 3);
    private final Noise bends = new Noise(12, 900, 2);
    private final Noise shore = new Noise(13, 650, 3);
    private final Nearness valley = new Nearness(2600);
    private final Nearness river = new Nearness(800);
    private final Nearness streams = new Nearness(400);
    private final Nearness lakeSpine = new Nearness(1200);

    Land() {
        List<Spot> sketch =
                Curves.km(-15, 5.5, -11.5, 4.6, -8, 1.6, -4, 0.6, -1, -1.2, 3, -1.4, 6.5, -4, 10, -4.6, 15, -8);
        List<Spot> course = meander(Curves.through(sketch, STEP_M), 400, 1450);
        watercourses.add(new Watercourse("River Averne", "river", course));
        river.add(course);
        valley.add(course);
        tributary("Skerrow Beck", 1.5, 11.8, 3, 9, 4.6, 7, 6.2, 5.4, 6.4, 3, 4.8, 0.8, 4, -1.8);
        tributary("Ullen Brook", -6, 11.5, -7.4, 8.6, -6.6, 5.6, -7.4, 3.4, -7.6, 1.5);
        tributary("Mirrel Brook", -12.5, -9.5, -10, -6.4, -9.4, -3.6, -6.8, -1.6, -5.8, 0.9);
        tributary("Tessel Brook", -3, -11.6, -0.6, -8.6, 2.6, -7.4, 4.2, -5.2, 5.6, -3.5);
        tributary("Harl Beck", 14, 5, 12.2, 2.2, 12.4, -1.4, 11, -3.4, 10.6, -4.8);
        tributary("Cold Sike", 10.6, 9.6, 9, 7.4, 7.6, 6.6, 6.1, 5.5);
        tributary("Withy Sike", -14, -2.4, -12, -3.6, -9.6, -4.2);
        tributary("Fen Dyke", 8, -11.4, 10.2, -9.2, 11.4, -7.6, 12.4, -6.1);
        lakeSpine.add(Curves.through(Curves.km(4.2, 7.5, 5.2, 6.4, 6.2, 5.4, 6.45, 4.4), STEP_M));
        lakeSpine.add(Curves.through(Curves.km(6.2, 5.5, 7, 6.2, 7.7, 6.6), STEP_M));
    }

    List<Watercourse> watercourses() {
        return watercourses;
    }

    double heightM(Spot spot) {
        double upland = valley.at(spot) / 2600;
        return 70 * upland + (45 + 75 * upland) * hills.at(spot);
    }

    /** To the nearest watercourse. */
    double metresToValley(Spot spot) {
        return valley.at(spot);
    }

    double metresToRiver(Spot spot) {
        return river.at(spot);
    }

    double metresToStream(Spot spot) {
        return streams.at(spot);
    }

    /** Roughly; below zero in the reservoir. */
    double metresToLake(Spot spot) {
        double widest = Math.max(0, 1 - spot.metresTo(LAKE) / 3200);
        return lakeSpine.at(spot) - (130 + 430 * widest) * (1 + 0.75 * shore.at(spot));
    }

    double metresToWater(Spot spot) {
        return Math.min(Math.min(metresToRiver(spot) - 20, metresToStream(spot)), metresToLake(spot));
    }

    void addTo(OsmData osm) {
        watercourses.forEach(water -> osm.way(water.course(), "waterway", water.waterway(), "name", water.name()));
    }

    /** Ends where it first comes close to water that is already there. */
    private void tributary(String name, double... sketch) {
        List<Spot> course = meander(Curves.through(Curves.km(sketch), STEP_M), 100, 660);
        int end = 1;
        while (end < course.size() && Math.min(river.at(course.get(end)), streams.at(course.get(end))) > 70) {
            end++;
        }
        List<Spot> joined = new ArrayList<>(course.subList(0, end));
        joined.add(watercourses.stream()
                .flatMap(water -> water.course().stream())
                .min(Comparator.comparingDouble(course.get(end - 1)::metresTo))
                .orElseThrow());
        watercourses.add(new Watercourse(name, "stream", joined));
        streams.add(Curves.through(joined, STEP_M));
        valley.add(joined);
    }

    private List<Spot> meander(List<Spot> axis, double swingM, double wavelengthM) {
        List<Spot> course = new ArrayList<>();
        double phase = 0;
        for (int i = 0; i < axis.size(); i++) {
            Spot spot = axis.get(i);
            phase += 2 * Math.PI * STEP_M / wavelengthM * (1 + 1.1 * bends.at(spot));
            double swing = swingM * (0.65 + 0.8 * hills.at(spot)) * StrictMath.sin(phase) + swingM * bends.at(spot);
            double heading = Curves.headingAt(axis, i);
            // Sliding along the axis at twice the rate rounds a sine wave into loops.
            course.add(spot.step(heading + Math.PI / 2, swing)
                    .step(heading, -wavelengthM / 16 * StrictMath.sin(2 * phase)));
        }
        return Curves.through(course, STEP_M * 1.5);
    }
}
