package dev.roost.formats.export;

import java.util.Locale;

/** One thing that a pilot must know about one flight. The text starts in lower case and has no full stop. */
record Warning(Cause cause, String text) {
    /** The gravest first. Each has a sentence that is true of all the sorties that it holds for. */
    enum Cause {
        UNDER_CLEARANCE("Passes nearer the ground than the clearance. Plan again with this terrain."),
        TOO_TALL("Flies over a thing that is taller than the clearance, and may hit it."),
        OVER_BATTERY("Takes longer than a whole battery lasts."),
        INTO_RESERVE("Takes so long that it uses the battery's reserve."),
        OVER_CEILING("Rises above the ceiling."),
        TERRAIN_UNKNOWN("Flies over unknown terrain, where neither clearance nor ceiling is assured."),
        HEIGHT_RANGE("Leaves the heights that Litchi and many DJI aircraft fly: 200 m below to 500 m above the launch "
                + "point. Limit the fleet's heights if it flies those."),
        HIDDEN("Hills hide the drone from the truck, so sight and the radio link may be lost. A smaller radius helps."),
        SEPARATION("May pass close above or below another of the stop's drones."),
        SHARED_PAD("Has no pad of its own, since zones leave no room."),
        SHOTS_BARRED("Leaves out shots that would be taken from a no-fly zone or its margin."),
        TOO_MANY_POINTS("Has more points than the autopilot may take."),
        HEIGHTS_FIXED("Has its heights from the plan, so a clearance or a ceiling given here changes nothing.");

        private final String summary;

        Cause(String summary) {
            this.summary = summary;
        }

        String summary() {
            return summary;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
