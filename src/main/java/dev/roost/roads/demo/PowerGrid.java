package dev.roost.roads.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Substations, the lines between them, a wind farm and radio masts. */
final class PowerGrid {
    static final int INSPECTED_VOLTS = 132_000;

    private static final int POLE_VOLTS = 33_000;

    /** @param supports the towers or poles, from the first substation onwards */
    record Line(String name, String code, int volts, List<Spot> corners, List<Spot> supports) {
        String ref(int index) {
            return code + Integer.toString(1001 + index).substring(1);
        }

        /** Where a line turns or ends, its tower takes the pull of the wires. */
        String role(int index) {
            return corners.contains(supports.get(index)) ? "anchor" : "suspension";
        }
    }

    record Substation(String name, Spot at, double sideM) {
        Spot gate() {
            return at.step(-Math.PI / 2, sideM / 2);
        }
    }

    static final List<Substation> SUBSTATIONS = List.of(
            new Substation("Averne Grid", Spot.km(1, 3), 300),
            new Substation("Harlwick", Spot.km(11.3, 0), 170),
            new Substation("Tesselby", Spot.km(-3.6, -5.98), 170),
            new Substation("Ullen Moor", Spot.km(-7.45, -3.35), 170));

    private final Random random = new Random(71);
    private final List<Line> lines = new ArrayList<>();
    private final Land land;

    PowerGrid(Land land) {
        this.land = land;
        line("Northern Supergrid", "ZN", 400_000, -14.9, 10.6, -9, 7.6, -3.6, 6.2, 0.92, 3.08);
        line("Eastern Supergrid", "ZE", 400_000, 1.08, 2.9, 3.2, -3.6, 8.6, -8.8, 14.9, -11.4);
        line("Averne to Harlwick", "AH", INSPECTED_VOLTS, 1.12, 3.02, 4.2, 2.2, 7.2, 3.1, 10.7, 3.1, 11.3, 0.06);
        line("Averne to Tesselby", "AT", INSPECTED_VOLTS, 0.88, 2.96, -3.4, 3.4, -6.4, 0.1, -7.4, -3.4, -3.66, -5.96);
        line("Tesselby to Harlwick", "TH", INSPECTED_VOLTS, -3.54, -6, 0.6, -4.6, 5.4, -5.4, 8.6, -2.6, 11.3, -0.06);
        line("Ullen Moor feeder", "UM", POLE_VOLTS, -7.5, -3.3, -9.6, -1.8, -11.2, -1.6);
        line("Skerrow feeder", "SK", POLE_VOLTS, 1, 3.1, 1.6, 5.8, 0.8, 8.2);
    }

    List<Line> lines() {
        return lines;
    }

    Nearness corridors() {
        Nearness corridors = new Nearness(600);
        lines.forEach(line -> corridors.add(Curves.through(line.supports(), 50)));
        return corridors;
    }

    Nearness supports() {
        Nearness supports = new Nearness(200);
        lines.forEach(line -> supports.add(line.supports()));
        return supports;
    }

    void addTo(OsmData osm) {
        for (Line line : lines) {
            boolean poles = line.volts() == POLE_VOLTS;
            for (int i = 0; i < line.supports().size(); i++) {
                osm.node(
                        line.supports().get(i),
                        "power",
                        poles ? "pole" : "tower",
                        "ref",
                        line.ref(i),
                        "line_attachment",
                        line.role(i));
            }
            osm.way(
                    line.supports(),
                    "power",
                    poles ? "minor_line" : "line",
                    "name",
                    line.name(),
                    "voltage",
                    "" + line.volts());
        }
        for (Substation site : SUBSTATIONS) {
            List<Spot> fence = Curves.rectangle(site.at(), 0.1, site.sideM(), site.sideM() * 0.85);
            osm.way(fence, "power", "substation", "name", site.name() + " Substation");
        }
        for (int i = 0; i < 12; i++) {
            int row = i / 4;
            Spot at = Spot.km(-11.4, -1.5)
                    .step(2.2, 430 * (i % 4) + random.nextInt(90))
                    .step(3.6, 520 * row + random.nextInt(90));
            osm.node(at, "power", "generator", "generator:source", "wind", "ref", "WT" + (i + 1), "height", "125");
        }
        for (Spot at : Curves.km(-3.2, 8.8, 9.6, 5.2, 1.2, -10.4, -12.6, -6.2, 13.6, -2.6, -4.4, -3.2)) {
            osm.node(
                    at, "man_made", "mast", "tower:type", "communication", "height", "" + (25 + 5 * random.nextInt(6)));
        }
    }

    private void line(String name, String code, int volts, double... route) {
        double spanM = volts == POLE_VOLTS ? 110 : volts == INSPECTED_VOLTS ? 250 : 340;
        List<Spot> corners = Curves.km(route);
        List<Spot> supports = new ArrayList<>(List.of(corners.get(0)));
        for (int leg = 1; leg < corners.size(); leg++) {
            Spot from = corners.get(leg - 1);
            Spot to = corners.get(leg);
            long spans = Math.round(from.metresTo(to) / spanM);
            for (int span = 1; span < spans; span++) {
                Spot at = from.towards(to, (span + 0.3 * (random.nextDouble() - 0.5)) / spans);
                if (land.metresToWater(at) > 25) {
                    supports.add(at);
                }
            }
            supports.add(to);
        }
        lines.add(new Line(name, code, volts, corners, supports));
    }
}
