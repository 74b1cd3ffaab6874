package dev.roost.roads;

import dev.roost.roads.atlas.Atlas;
import org.locationtech.jts.geom.Envelope;

/**
 * An imported area with a name. It stays usable after it is replaced or removed, for whoever still holds it.
 *
 * @param fingerprint a digest of the file that it was made from
 * @param fictional whether it is the generated demo, whose roads exist nowhere
 */
public record Region(String name, String fingerprint, RoadNetwork network, Atlas atlas, boolean fictional) {
    /** The same on every server that has the same file, so a cached tile of the same edition is still right. */
    public String mapEdition() {
        return fingerprint + "-" + Atlas.FORMAT;
    }

    /** The box round its roads; x is longitude. */
    public Envelope bounds() {
        return network.bounds();
    }
}
