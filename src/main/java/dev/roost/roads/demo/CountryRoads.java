package dev.roost.roads.demo;

import static dev.roost.roads.demo.Settlement.HILL_TOWN;
import static dev.roost.roads.demo.Settlement.MARKET_TOWN;
import static dev.roost.roads.demo.Settlement.SOUTH_TOWN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The roads between places: main roads out of the towns first, then lanes between neighbouring villages. */
final class CountryRoads {
    /** Where lanes leave the map. */
    private static final List<Spot> EXITS =
            Curves.km(-15, 11.6, 15, 11.5, -14.6, -12, 14.4, -12, -15, 1, 15, -4, 15, 7.5, 0, -12, -6, 12);

    private final Surveyor surveyor;
    private final List<Settlement> settlements = new ArrayList<>();

    CountryRoads(Land land, Nearness towers, List<Settlement> planned) {
        surveyor = new Surveyor(land, towers);
        numbered("primary", "A71", MARKET_TOWN, HILL_TOWN.at(), Spot.km(15, 2.8));
        numbered("primary", "A71", MARKET_TOWN, Spot.km(-15, 8.6));
        numbered("primary", "A84", MARKET_TOWN, SOUTH_TOWN.at(), Spot.km(-7.6, -12));
        numbered("primary", "A84", MARKET_TOWN, Spot.km(-1, 12));
        numbered("secondary", "B712", HILL_TOWN, Spot.km(7.6, -7), Spot.km(5.4, -12));
        numbered("secondary", "B712", HILL_TOWN, Spot.km(12, 12));
        numbered("secondary", "B845", SOUTH_TOWN, Spot.km(7.6, -7), Spot.km(15, -10.6));
        numbered("secondary", "B803", SOUTH_TOWN, Spot.km(-12, -0.8), Spot.km(-11.4, 12));
        numbered("secondary", "B760", MARKET_TOWN, Spot.km(2.4, 6), Spot.km(6.4, 12));
        numbered("secondary", "B809", SOUTH_TOWN, Spot.km(-15, -6.8));
        int[] sites =
                planned.stream().mapToInt(place -> surveyor.site(place.at())).toArray();
        for (int a = 0; a < sites.length; a++) {
            for (int b = 0; b < a; b++) {
                if (areNeighbours(planned.get(a), planned.get(b), planned)) {
                    boolean busy = planned.get(a).radiusM() + planned.get(b).radiusM() > 850;
                    String name = planned.get(a).name() + (busy ? " Road" : " Lane");
                    surveyor.lay(sites[b], sites[a], busy ? "tertiary" : "unclassified", name, "");
                }
            }
            if (!surveyor.isReached(sites[a])) {
                surveyor.lay(sites[0], sites[a], "unclassified", planned.get(a).name() + " Lane", "");
            }
        }
        for (Spot exit : EXITS) {
            Settlement nearest = Collections.min(
                    planned, Comparator.comparingDouble(place -> place.at().metresTo(exit)));
            surveyor.lay(surveyor.site(nearest.at()), surveyor.site(exit), "unclassified", "", "");
        }
        for (PowerGrid.Substation site : PowerGrid.SUBSTATIONS) {
            surveyor.lay(surveyor.nearestRoad(site.gate()), surveyor.site(site.gate()), "service", "", "");
        }
        for (int i = 0; i < sites.length; i++) {
            settlements.add(planned.get(i).movedTo(surveyor.spot(sites[i])));
        }
    }

    List<Road> roads() {
        return surveyor.roads();
    }

    /** The settlements, each moved onto its road. */
    List<Settlement> settlements() {
        return settlements;
    }

    private void numbered(String highway, String ref, Settlement town, Spot... via) {
        int from = surveyor.site(town.at());
        for (Spot spot : via) {
            int to = surveyor.site(spot);
            surveyor.lay(from, to, highway, "", ref);
            from = to;
        }
    }

    /** Gabriel's rule: no third place lies in the circle that has these two at the ends of its diameter. */
    private static boolean areNeighbours(Settlement a, Settlement b, List<Settlement> all) {
        Spot middle = a.at().towards(b.at(), 0.5);
        return all.stream().noneMatch(third -> third.at().metresTo(middle) < a.at().metresTo(middle) - 1);
    }
}
