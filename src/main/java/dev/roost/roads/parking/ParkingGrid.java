package dev.roost.roads.parking;

import dev.roost.model.Position;
import dev.roost.roads.graph.RoadGraph;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Cells fixed to the globe and about square in metres at any latitude. They are grouped in tiles, and each band of
 * tiles has a width in degrees of its own.
 */
record ParkingGrid(int cellM) {
    private static final int CELLS_ACROSS_TILE = 16;
    private static final int CELLS_IN_REACH = 16;
    private static final int FINEST_M = 125;
    private static final int COARSEST_M = 2000;

    record Tile(int band, int column) implements Comparable<Tile> {
        @Override
        public int compareTo(Tile other) {
            return band != other.band ? Integer.compare(band, other.band) : Integer.compare(column, other.column);
        }
    }

    /** @param offCentre the squared distance from the cell's middle, in cells */
    record Spot(Tile tile, long cell, double offCentre) {}

    /** Sizes go in doublings, so that a small change to the fleet seldom moves the candidates. */
    static ParkingGrid forReach(double reachM) {
        int cellM = FINEST_M;
        while (cellM < COARSEST_M && cellM * Math.sqrt(2) < reachM / CELLS_IN_REACH) {
            cellM *= 2;
        }
        return new ParkingGrid(cellM);
    }

    ParkingGrid coarser() {
        return new ParkingGrid(2 * cellM);
    }

    Spot spot(Position at) {
        int band = band(at.y());
        double x = (at.x() + 180) / tileWidth(band) * CELLS_ACROSS_TILE;
        double y = (at.y() + 90) / tileHeight() * CELLS_ACROSS_TILE;
        double east = x - Math.floor(x) - 0.5;
        double north = y - Math.floor(y) - 0.5;
        Tile tile = new Tile(band, (int) x / CELLS_ACROSS_TILE);
        return new Spot(tile, ((long) y << Integer.SIZE) + (long) x, east * east + north * north);
    }

    Envelope bounds(Tile tile) {
        double west = tile.column * tileWidth(tile.band) - 180;
        double south = tile.band * tileHeight() - 90;
        return new Envelope(west, west + tileWidth(tile.band), south, south + tileHeight());
    }

    List<Tile> tilesIn(Envelope box) {
        List<Tile> tiles = new ArrayList<>();
        for (int band = band(box.getMinY()); !box.isNull() && band <= band(box.getMaxY()); band++) {
            double width = tileWidth(band);
            for (int column = (int) ((box.getMinX() + 180) / width); column * width <= box.getMaxX() + 180; column++) {
                tiles.add(new Tile(band, column));
            }
        }
        return tiles;
    }

    private int band(double lat) {
        return (int) ((lat + 90) / tileHeight());
    }

    private double tileHeight() {
        return CELLS_ACROSS_TILE * (cellM / RoadGraph.MEAN_DEGREE_M);
    }

    private double tileWidth(int band) {
        double middle = (band + 0.5) * tileHeight() - 90;
        return tileHeight() / Math.max(0.01, StrictMath.cos(StrictMath.toRadians(middle)));
    }
}
