package dev.roost.missions.regions;

import dev.roost.model.BadInputException;
import java.util.Objects;
import org.jboss.logging.Logger;

/** Puts the failure of an import into words for the operator, and logs one that is not the file's fault. */
final class ImportFailure {
    private static final Logger LOG = Logger.getLogger(ImportFailure.class);

    private ImportFailure() {}

    static String describe(String region, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "the server ran out of memory; give it more, or use a smaller extract";
        }
        if (!(failure instanceof BadInputException)) {
            LOG.errorf(failure, "Importing region %s failed", region);
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
