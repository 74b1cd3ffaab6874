package dev.roost.planner;

import dev.roost.geo.FlightTimes;
import dev.roost.model.Fleet;
import dev.roost.model.Task;
import dev.roost.model.TravelTimes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The work and its geography, in numbers.
 *
 * <p>Drones fly between <em>points</em>: the tasks, then the candidates, then where airborne drones are. The truck
 * drives between <em>places</em>: the candidates, then the base, then where it is now.
 */
@SuppressWarnings("deprecation") // It must name its forwarder.
public sealed class ProblemData permits Ground {

    private final Fleet fleet;
    private final List<Task> tasks;

    private final int candidateCount;
    private final int[][] candidatesReaching;
    private final int partlyListed;
    private final FlightModel flight;
    private final TravelTimes truck;

    /**
     * Takes over {@code candidatesReaching}: for each task, one or more candidates in rising order.
     *
     * @param partlyListed the candidates below this number may also reach tasks whose lists lack them
     */
    public ProblemData(
            Fleet fleet,
            List<Task> tasks,
            int candidateCount,
            int[][] candidatesReaching,
            int partlyListed,
            FlightTimes flight,
            TravelTimes truck) {
        this(
                new FlightModel(fleet, flight, List.copyOf(tasks)),
                tasks,
                candidateCount,
                candidatesReaching,
                partlyListed,
                truck);
    }

    /** The same with a flight model of these tasks. */
    public ProblemData(
            FlightModel flight,
            List<Task> tasks,
            int candidateCount,
            int[][] candidatesReaching,
            int partlyListed,
            TravelTimes truck) {
        this.fleet = flight.fleet();
        this.tasks = List.copyOf(tasks);

        this.candidateCount = candidateCount;
        this.candidatesReaching = candidatesReaching;
        this.partlyListed = partlyListed;
        this.flight = flight;
        this.truck = truck;
    }

    ProblemData(ProblemData other) {
        this(
                other.flight,
                other.tasks,
                other.candidateCount,
                other.candidatesReaching,
                other.partlyListed,
                other.truck);
    }

    public Fleet fleet() {
        return fleet;
    }

    public FlightModel flightModel() {
        return flight;
    }

    public int taskCount() {
        return tasks.size();
    }

    public Task task(int task) {
        return tasks.get(task);
    }

    /** What a visit takes beside its legs. */
    public double dwellS(int task) {
        return flight.serviceS(task);
    }

    public List<Integer> tasksMissingFrom(Itinerary itinerary) {
        BitSet missing = new BitSet();
        missing.set(0, taskCount());
        itinerary.tasks().forEach(missing::clear);
        return missing.stream().boxed().toList();
    }

    public int candidateCount() {
        return candidateCount;
    }

    public int pointOf(int candidate) {
        return taskCount() + candidate;
    }

    /** The candidates from which one sortie can serve a task, or the nearer ones, in rising order. Not to be changed. */
    public int[] candidatesReaching(int task) {
        return candidatesReaching[task];
    }

    public boolean reaches(int candidate, int task) {
        return Arrays.binarySearch(candidatesReaching[task], candidate) >= 0
                || (isPartlyListed(candidate) && flight.canServe(pointOf(candidate), task, dwellS(task)));
    }

    /** Whether a candidate may reach tasks whose lists lack it. */
    public boolean isPartlyListed(int candidate) {
        return candidate < partlyListed;
    }

    public int basePlace() {
        return candidateCount;
    }

    public int startPlace() {
        return candidateCount + 1;
    }

    public double driveS(int fromPlace, int toPlace) {
        return truck.seconds(fromPlace, toPlace);
    }

    public SortieLimits limits() {
        return flight.limits();
    }

    /** The drone with the least battery to spare, as it leaves the truck at a candidate. */
    public Start.Drone launchedAt(int candidate) {
        return launchedAt(candidate, flight.highestDrone());
    }

    public Start.Drone launchedAt(int candidate, int drone) {
        return flight.launched(drone, pointOf(candidate));
    }

    /** The same drone once it has visited these tasks, from a truck at a candidate. */
    public Start.Drone after(Start.Drone drone, List<Integer> visits, int candidate) {
        return flight.after(drone, visits, pointOf(candidate));
    }

    /** Whether a drone in the air can visit these tasks and land at a candidate, within its battery and the limits. */
    public boolean canFly(Start.Drone drone, List<Integer> visits, int candidate) {
        return flight.canFly(drone, visits, pointOf(candidate));
    }

    /** The longest beginning of these visits that the drone can fly. */
    public List<Integer> flyablePart(Start.Drone drone, List<Integer> visits, int candidate) {
        int count = visits.size();
        while (count > 0 && !canFly(drone, visits.subList(0, count), candidate)) {
            count--;
        }
        return visits.subList(0, count);
    }

    /** The time from a point, through these tasks, to above a candidate. */
    public double airborneS(int fromPoint, List<Integer> visits, int candidate) {
        int last = visits.isEmpty() ? fromPoint : visits.get(visits.size() - 1);
        return flight.seconds(fromPoint, visits) + flight.seconds(last, pointOf(candidate));
    }
}
