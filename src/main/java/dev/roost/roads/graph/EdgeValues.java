package dev.roost.roads.graph;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.util.EdgeIteratorState;

/** What the graph stores on each edge. A change here needs a new {@link GraphImport#VERSION}. */
public final class EdgeValues {
    public static final int NO_COMPONENT = 0;
    public static final int BAY_STEPS = 1024;

    final BooleanEncodedValue carAccess = VehicleAccess.create("car");
    final BooleanEncodedValue roundabout = Roundabout.create();

    /** For each direction; 0 where the van may not go that way. */
    public final IntEncodedValue speedKmh = new IntEncodedValueImpl("van_speed", 7, true);

    public final EnumEncodedValue<Roadside> roadside = new EnumEncodedValue<>("roadside", Roadside.class);

    /** Where a mapped car park or lay-by meets the edge, in steps of its length; 0 for none. */
    public final IntEncodedValue bay = new IntEncodedValueImpl("bay", 10, false);

    public final EnumEncodedValue<Roadside> bayKind = new EnumEncodedValue<>("bay_kind", Roadside.class);

    /** Edges with the same number can each be reached from the other. */
    public final IntEncodedValue component = new IntEncodedValueImpl("component", 31, false);

    /** The length of road in the edge's component. */
    final IntEncodedValue componentM = new IntEncodedValueImpl("component_length", 31, false);

    /** In the turn graph, the key of the road that the edge drives. The import also tracks roads by it as it sorts them. */
    public final IntEncodedValue roadKey = new IntEncodedValueImpl("road_key", 31, true);

    /** In the turn graph, whether the edge goes back along the road that the truck came by. */
    public final BooleanEncodedValue turnsRound = new SimpleBooleanEncodedValue("turns_round");

    final EncodingManager manager = EncodingManager.start()
            .add(component)
            .add(componentM)
            .add(roadKey)
            .add(turnsRound)
            .add(carAccess)
            .add(roundabout)
            .add(speedKmh)
            .add(roadside)
            .add(bay)
            .add(bayKind)
            .build();

    public boolean isOpen(EdgeIteratorState edge) {
        return edge.get(speedKmh) > 0 || edge.getReverse(speedKmh) > 0;
    }
}
