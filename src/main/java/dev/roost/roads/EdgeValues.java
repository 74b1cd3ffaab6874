package dev.roost.roads;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.util.EdgeIteratorState;

/** What the graph stores on each edge. A change here needs a new {@link VanModel#VERSION}. */
final class EdgeValues {
    static final int NO_COMPONENT = 0;
    static final int BAY_STEPS = 1024;

    final BooleanEncodedValue carAccess = VehicleAccess.create("car");
    final BooleanEncodedValue roundabout = Roundabout.create();

    /** For each direction; 0 where the van may not go that way. */
    final IntEncodedValue speedKmh = new IntEncodedValueImpl("van_speed", 7, true);

    final EnumEncodedValue<Roadside> roadside = new EnumEncodedValue<>("roadside", Roadside.class);

    /** Where a mapped car park or lay-by meets the edge, in steps of its length; 0 for none. */
    final IntEncodedValue bay = new IntEncodedValueImpl("bay", 10, false);

    final EnumEncodedValue<Roadside> bayKind = new EnumEncodedValue<>("bay_kind", Roadside.class);

    /** Edges with the same number can each be reached from the other. */
    final IntEncodedValue component = new IntEncodedValueImpl("component", 31, false);

    /** The length of road in the edge's component. */
    final IntEncodedValue componentM = new IntEncodedValueImpl("component_length", 31, false);

    final EncodingManager manager = EncodingManager.start()
            .add(component)
            .add(componentM)
            .add(carAccess)
            .add(roundabout)
            .add(speedKmh)
            .add(roadside)
            .add(bay)
            .add(bayKind)
            .build();

    boolean isOpen(EdgeIteratorState edge) {
        return edge.get(speedKmh) > 0 || edge.getReverse(speedKmh) > 0;
    }
}
