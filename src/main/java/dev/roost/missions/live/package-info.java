/** Running missions: their life cycle, the clock's duties, the crew's reports and the drones' fortunes. */
@NullMarked
package dev.roost.missions.live;

import org.jspecify.annotations.NullMarked;
