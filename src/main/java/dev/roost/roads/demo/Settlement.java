package dev.roost.roads.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A town, village or hamlet, as OSM's {@code place} calls it. */
record Settlement(String name, String place, Spot at, double radiusM) {
    static final Settlement MARKET_TOWN = new Settlement("Market Averne", "town", Spot.km(-2.2, 0.3), 1500);
    static final Settlement HILL_TOWN = new Settlement("Harlwick", "town", Spot.km(9.4, 1.2), 1000);
    static final Settlement SOUTH_TOWN = new Settlement("Tesselby", "town", Spot.km(-5.2, -7.4), 750);

    private static final List<String> STEMS = List.of(("Ullen Skerrow Mirrel Brackle Oster Quarn Fenner Yarrel Dunnock "
                    + "Ketter Wyvel Sallow Embry Corrin Thrale Pellam Haddle Lorrin Garrow Issel Marrow Nether Orrel "
                    + "Rudden Sorrel Tarvel Varrow Wicken Aller Birrel Crannock Dovery Ellery Farrel Gannet Hollen "
                    + "Ivel Jessel Kerrow Linnet Maddle Norrel Ousel Pipple Ravel Stannow Teasel Umber Vetch Whimbrel")
            .split(" "));
    private static final List<String> ENDINGS =
            List.of("thorpe", "by", "wick", "stead", "cote", "ham", "ton", "field", "combe", "worth", " Green", " End");

    /** The towns, then villages and hamlets scattered over dry land clear of the power lines. */
    static List<Settlement> all(Land land, Nearness powerLines) {
        Random random = new Random(21);
        List<Settlement> all = new ArrayList<>(List.of(MARKET_TOWN, HILL_TOWN, SOUTH_TOWN));
        for (int attempt = 0, named = 0; attempt < 5000 && named < STEMS.size(); attempt++) {
            Spot at = new Spot(
                    (2 * random.nextDouble() - 1) * Spot.HALF_WIDTH_M,
                    (2 * random.nextDouble() - 1) * Spot.HALF_HEIGHT_M);
            boolean village = named < 28;
            double gapM = village ? 2900 : 2000;
            if (at.metresToEdge() > 1000
                    && land.metresToWater(at) > 220
                    && powerLines.at(at) > 550
                    && all.stream().allMatch(other -> other.at.metresTo(at) > gapM + other.radiusM * 0.6)) {
                String name = (STEMS.get(named++) + ENDINGS.get(random.nextInt(ENDINGS.size()))).replace("ww", "w");
                double radiusM = village ? 260 + random.nextInt(300) : 150;
                all.add(new Settlement(name, village ? "village" : "hamlet", at, radiusM));
            }
        }
        return all;
    }

    boolean isTown() {
        return place.equals("town");
    }

    Settlement movedTo(Spot spot) {
        return new Settlement(name, place, spot, radiusM);
    }
}
