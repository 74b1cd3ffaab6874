package dev.roost.planner.paper.programme;

import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.planner.Ground;
import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The whole programme. Its optimum is the earliest finish of any valid plan, in seconds. */
public final class Programme {
    private static final long MOST_ARCS = 200_000;

    private static final String KEY = """
            The 0-1 programme of Wu et al., Symmetry 17(1):67, section 3. Times are seconds.
            t: the finish. t_p: the stay at stop p. w_p: the truck stops at p.
            x_a_b: the truck drives from a to b; n0 is the base.
            y_p_c: task c is flown from p. z_p_u_c: by drone u.
            x_p_u_a_b: there, u flies from a to b; a bare p is the truck.
            """;

    private Programme() {}

    /** @deprecated Pass the {@link ProblemData}. */
    @Deprecated
    public static String asLp(Ground ground, List<Parking> candidates) {
        return asLp((ProblemData) ground, candidates);
    }

    /** Refuses, with a {@link BadInputException}, a programme that would not be exact or is far too big to solve. */
    public static String asLp(ProblemData data, List<Parking> candidates) {
        if (data.fleet().flight() != null || data.fleet().spacingS() > 0) {
            throw new BadInputException(
                    "the programme is of the paper's level flight; leave out fleet.flight and fleet.spacingS");
        }
        int[] reached = new int[data.candidateCount()];
        for (int task = 0; task < data.taskCount(); task++) {
            Arrays.stream(data.candidatesReaching(task)).forEach(candidate -> reached[candidate]++);
        }
        List<Integer> stops = IntStream.range(0, reached.length)
                .filter(candidate -> reached[candidate] > 0)
                .boxed()
                .toList();
        requireSmall(data, stops, reached);
        requireExact(data, stops);

        LpText lp = new LpText();
        new TruckRows(data, stops, lp).write();
        lp.heading("Equation 12: each task is assigned to one stop");
        for (int task = 0; task < data.taskCount(); task++) {
            Sum once = new Sum();
            for (int stop : data.candidatesReaching(task)) {
                once.plus(1, StopRows.assigned(stop, task));
            }
            lp.equal("once_" + Names.task(task), once, 1);
        }
        List<Leg> allLegs = new ArrayList<>();
        for (int stop : stops) {
            List<Leg> legs = Leg.at(data, stop);
            new StopRows(data, stop, legs, lp).write();
            allLegs.addAll(legs);
        }
        new RouteRows(data, allLegs, lp).write();
        return key(data, stops, candidates) + lp.minimising(TruckRows.FINISH);
    }

    private static void requireSmall(ProblemData data, List<Integer> stops, int[] reached) {
        long arcs = stops.size() * (stops.size() + 1L);
        for (int stop : stops) {
            arcs += Math.min(data.fleet().drones(), reached[stop]) * (reached[stop] + 1L) * reached[stop];
        }
        if (arcs > MOST_ARCS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%,d tasks and %,d parking candidates make up to %,d arc variables, and the limit is %,d; "
                            + "solvers finish with about a dozen tasks and a few candidates, so list fewer",
                    data.taskCount(),
                    stops.size(),
                    arcs,
                    MOST_ARCS));
        }
    }

    private static void requireExact(ProblemData data, List<Integer> stops) {
        Fleet fleet = data.fleet();
        if (fleet.swapS() > fleet.setUpS() && stops.size() > 1) {
            throw new BadInputException("the programme cannot model a fleet.swapS longer than fleet.setUpS, since a "
                    + "swap could then run on into the next stop; shorten the one or lengthen the other");
        }
        if (data.limits().dependOnLegs()) {
            throw new BadInputException(
                    "the programme cannot model fleet.maxRadiusM or fleet.maxWaypoints together with no-fly zones, "
                            + "since they also limit the detours; leave out the limits or the zones");
        }
    }

    private static String key(ProblemData data, List<Integer> stops, List<Parking> candidates) {
        List<String> lines = new ArrayList<>(KEY.lines().toList());
        stops.forEach(stop -> lines.add(
                Names.stop(stop) + " is parking " + candidates.get(stop).id()));
        for (int task = 0; task < data.taskCount(); task++) {
            lines.add(Names.task(task) + " is task " + data.task(task).id());
        }
        return String.join("", lines.stream().map(LpText::comment).toList());
    }
}
