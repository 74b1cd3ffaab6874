package dev.roost.roads.atlas;

import java.io.IOException;

/** How the store is laid out: a copy of the map for each band of zooms, coarser in the lower ones, and the assets. */
final class Layers {
    static final int ASSETS = 0;

    /** A band's layer is numbered after its highest zoom. */
    private static final int[] BAND_TOPS = {5, 8, 10, 12, 13, Tile.HIGHEST_ZOOM};

    /** The highest zoom is magnified for street level. */
    private static final int MAGNIFICATION = 4;

    private Layers() {}

    static int forZoom(int zoom) {
        int band = 0;
        while (BAND_TOPS[band] < zoom) {
            band++;
        }
        return BAND_TOPS[band];
    }

    static double pixel(int zoom) {
        return Mercator.pixel(zoom) / (zoom == Tile.HIGHEST_ZOOM ? MAGNIFICATION : 1);
    }

    static void add(BoxStore.Writer store, Feature feature) throws IOException {
        for (int top : BAND_TOPS) {
            if (feature.caption().kind().firstZoom <= top) {
                Feature coarse = feature.generalised(pixel(top));
                if (!coarse.parts().isEmpty()) {
                    store.add(top, coarse.box(), coarse.encode());
                }
            }
        }
    }
}
