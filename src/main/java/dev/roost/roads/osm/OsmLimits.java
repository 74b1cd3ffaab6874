package dev.roost.roads.osm;

import dev.roost.model.Maximum;

/** How large an OpenStreetMap file may be. */
public final class OsmLimits {
    public static final Maximum REGION_MIB = new Maximum(8_192, "MiB in a region's file", "use a smaller extract");
    public static final Maximum REGION_GROWTH =
            new Maximum(100, "times its size for a gzipped region, once unzipped", "unzip it first");
    public static final Maximum OSM_CHILDREN =
            new Maximum(100_000, "nodes, members and tags in one OSM object", "split it");
    public static final Maximum XML_DEPTH = new Maximum(200, "levels of nesting in XML", "flatten it");

    private OsmLimits() {}
}
