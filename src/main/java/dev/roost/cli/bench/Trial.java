package dev.roost.cli.bench;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Strategy;
import dev.roost.formats.ScenarioReader;
import dev.roost.model.BadInputException;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of the table share.
 *
 * @param data the folder with {@code scenarios}, {@code tsplib} and {@code osm} in it
 * @param regions where roads are imported
 * @param scale multiplies every budget
 */
public record Trial(Path data, Path regions, long seed, double scale, Consumer<Result> results) {

    PlanSettings settings(Strategy strategy, double seconds) {
        return Checked.settings(strategy, seed, Budget.seconds(seconds * scale));
    }

    /** The budget really given, for a result's name. */
    String budget(double seconds) {
        return new BigDecimal(seconds * scale, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                + " s";
    }

    /** Measures {@code gampda} and then {@code roost} in the same way. Lower is better. */
    Result compare(
            String name, double seconds, String unit, @Nullable Double target, ToDoubleFunction<PlanSettings> measure) {
        double gampda = measure.applyAsDouble(settings(Strategy.GAMPDA, seconds));
        double roost = measure.applyAsDouble(settings(Strategy.ROOST, seconds));
        Result result = new Result(name + ", " + budget(seconds), unit, target, gampda, roost);
        results.accept(result);
        return result;
    }

    Scenario scenario(String name) {
        return read("scenarios/" + name + ".json", ScenarioReader::read);
    }

    <T> T read(String relative, Function<byte[], T> reader) {
        Path file = file(relative);
        try {
            return reader.apply(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read", e);
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    Path file(String relative) {
        Path file = data.resolve(relative);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    file + ": no such file; name the benchmark data's folder with --test-data or ROOST_TEST_DATA");
        }
        return file;
    }
}
