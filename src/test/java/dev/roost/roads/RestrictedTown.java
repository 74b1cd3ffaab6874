package dev.roost.roads;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;

/**
 * A grid of streets with random turn restrictions, and the slow, obvious times through it: a search that remembers
 * the last few streets and tries every restriction on them. It knows nothing of the imported graph.
 */
final class RestrictedTown {
    private static final int SIDE = 6;
    private static final int LONGEST_RULE = 4;

    private final TestMap map;
    private final double blockM;
    private final List<Step> streets = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final double[] metresToRule = new double[SIDE * SIDE];

    private record Step(int street, int from, int to, double kmh) {}

    private record Rule(boolean only, List<Step> run) {}

    private record Reached(List<Step> last, double seconds) {}

    RestrictedTown(TestMap map, double blockM, int restrictions, Random random) {
        this.map = map;
        this.blockM = blockM;
        for (int corner = 0; corner < SIDE * SIDE; corner++) {
            if (corner % SIDE < SIDE - 1) {
                addStreet(corner, corner + 1, random);
            }
            if (corner + SIDE < SIDE * SIDE) {
                addStreet(corner, corner + SIDE, random);
            }
        }
        Arrays.fill(metresToRule, Double.POSITIVE_INFINITY);
        while (rules.size() < restrictions) {
            addRule(random);
        }
        for (int round = 0; round < 2 * SIDE; round++) {
            for (Step street : streets) {
                metresToRule[street.to] = Math.min(metresToRule[street.to], metresToRule[street.from] + blockM);
                metresToRule[street.from] = Math.min(metresToRule[street.from], metresToRule[street.to] + blockM);
            }
        }
    }

    private void addStreet(int one, int other, Random random) {
        boolean isFast = random.nextBoolean();
        boolean isOneWay = random.nextInt(6) == 0;
        int from = random.nextBoolean() ? one : other;
        Step street = new Step(streets.size(), from, one + other - from, isFast ? 50 : 25);
        String tags = (isFast ? "highway=tertiary" : "highway=residential") + (isOneWay ? " oneway=yes" : "");
        map.way(tags, east(from), north(from), east(street.to), north(street.to));
        streets.add(street);
        steps.add(street);
        if (!isOneWay) {
            steps.add(new Step(street.street, street.to, from, street.kmh));
        }
    }

    private void addRule(Random random) {
        List<Step> run = new ArrayList<>(List.of(steps.get(random.nextInt(steps.size()))));
        for (int length = random.nextInt(2, LONGEST_RULE + 1); run.size() < length; ) {
            Step last = run.get(run.size() - 1);
            List<Step> onward = steps.stream()
                    .filter(step -> step.from == last.to && (length == 2 || step.street != last.street))
                    .filter(step -> length == 2 || step.to != run.get(0).from)
                    .toList();
            if (onward.isEmpty()) {
                return;
            }
            run.add(onward.get(random.nextInt(onward.size())));
        }
        Rule rule = new Rule(random.nextInt(4) == 0, run);
        StringBuilder members = new StringBuilder("from:" + (run.get(0).street + 1));
        if (run.size() == 2) {
            members.append(" via:" + east(run.get(0).to) + "," + north(run.get(0).to));
        }
        run.subList(1, run.size() - 1).forEach(via -> members.append(" via:" + (via.street + 1)));
        members.append(" to:" + (run.get(run.size() - 1).street + 1));
        map.relation(
                "type=restriction restriction=" + (rule.only ? "only_" : "no_") + "straight_on", members.toString());
        rules.add(rule);
        run.subList(1, run.size()).forEach(step -> metresToRule[step.from] = 0);
    }

    List<Position> middles() {
        return streets.stream()
                .map(street -> Surface.EARTH.between(at(street.from), at(street.to), 0.5))
                .toList();
    }

    /** From the middle of one street to the middle of each. */
    double[] secondsFrom(int street, double capMps, boolean obeying) {
        double[] least = new double[streets.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::seconds));
        steps.stream().filter(step -> step.street == street).forEach(step -> queue.add(new Reached(List.of(step), 0)));
        Set<List<Step>> settled = new HashSet<>();
        for (Reached next = queue.poll(); next != null; next = queue.poll()) {
            if (!settled.add(next.last)) {
                continue;
            }
            Step last = next.last.get(next.last.size() - 1);
            least[last.street] = Math.min(least[last.street], next.seconds);
            for (Step step : steps) {
                if (step.from == last.to && (!obeying || isLegal(next.last, step))) {
                    List<Step> run = new ArrayList<>(next.last);
                    run.add(step);
                    queue.add(new Reached(
                            run.subList(Math.max(0, run.size() - (obeying ? LONGEST_RULE - 1 : 1)), run.size()),
                            next.seconds + secondsBetween(last, step, capMps)));
                }
            }
        }
        return least;
    }

    /** What a path from middle to middle takes; infinity if it breaks a rule. */
    double secondsAlong(int fromStreet, List<Position> path, int toStreet, double capMps) {
        List<Integer> corners = path.subList(1, path.size() - 1).stream()
                .map(map::metres)
                .map(at -> (int) (Math.round(at.y / blockM) * SIDE + Math.round(at.x / blockM)))
                .toList();
        List<Step> driven = new ArrayList<>(steps.stream()
                .filter(step -> step.street == fromStreet && step.to == corners.get(0))
                .toList());
        double seconds = 0;
        for (int i = 0; i < corners.size(); i++) {
            int index = i;
            Step next = steps.stream()
                    .filter(step -> step.from == corners.get(index))
                    .filter(step ->
                            index + 1 < corners.size() ? step.to == corners.get(index + 1) : step.street == toStreet)
                    .findFirst()
                    .orElseThrow();
            seconds += isLegal(driven, next) ? secondsBetween(driven.get(i), next, capMps) : Double.POSITIVE_INFINITY;
            driven.add(next);
        }
        return seconds;
    }

    private boolean isLegal(List<Step> driven, Step next) {
        for (Rule rule : rules) {
            for (int done = rule.only ? 1 : rule.run.size() - 1;
                    done < rule.run.size() && done <= driven.size();
                    done++) {
                boolean hasBegun = true;
                for (int i = 0; i < done && hasBegun; i++) {
                    hasBegun = driven.get(driven.size() - done + i) == rule.run.get(i);
                }
                if (hasBegun && (next == rule.run.get(done)) != rule.only) {
                    return false;
                }
            }
        }
        return true;
    }

    private double secondsBetween(Step last, Step next, double capMps) {
        boolean turnsRound = last.street == next.street && metresToRule[last.to] <= 1000;
        return blockM / 2 / Math.min(capMps, last.kmh / 3.6)
                + (turnsRound ? 180 : 0)
                + blockM / 2 / Math.min(capMps, next.kmh / 3.6);
    }

    private Position at(int corner) {
        return map.at(east(corner), north(corner));
    }

    private double east(int corner) {
        return corner % SIDE * blockM;
    }

    private double north(int corner) {
        return Math.floorDiv(corner, SIDE) * blockM;
    }
}
