package dev.roost.missions.live;

import dev.roost.execution.live.Report;
import dev.roost.execution.live.Step;
import dev.roost.model.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A report as it comes from a crew.
 *
 * @param id the client's name for it, by which a second sending is known
 * @param version the plan that the crew had in hand; null for the latest that has this step
 */
public record ReportDraft(
        @Nullable String id,
        Step step,
        List<String> missed,
        @Nullable Integer version,
        When when) {
    public ReportDraft {
        if (id != null && !id.matches("[\\w-]{1,100}")) {
            throw new BadInputException("a report's id has from 1 to 100 letters, digits, hyphens and underscores");
        }
        missed = new Report(step, 0, missed).missed();
    }
}
