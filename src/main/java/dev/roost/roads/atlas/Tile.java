package dev.roost.roads.atlas;

import java.util.List;
import java.util.Map;

/**
 * One square of the map. Each part is x, y, x, y… east and south of the tile's corner in {@link #UNITS} to a side;
 * every point after a part's first is given as a step from the one before.
 */
public record Tile(Map<Caption, List<int[]>> features) {
    public static final int HIGHEST_ZOOM = 14;
    public static final int UNITS = 8192;

    public static boolean exists(int zoom, int x, int y) {
        return zoom >= 0 && zoom <= HIGHEST_ZOOM && Math.min(x, y) >= 0 && Math.max(x, y) < 1 << zoom;
    }
}
