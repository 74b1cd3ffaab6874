package dev.roost.roads.graph;

import com.graphhopper.reader.ReaderRelation;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a turn restriction asks of the van. */
enum TurnRule {
    NO,
    ONLY;

    private static final List<String> KEYS = Stream.concat(
                    VanModel.MODES.stream().map(mode -> "restriction:" + mode), Stream.of("restriction"))
            .flatMap(key -> Stream.of(key, key + ":conditional"))
            .toList();

    /** A ban at a red light only delays, and one that depends on size is meant for lorries. */
    private static final Pattern NOT_THE_VANS = Pattern.compile("_on_red|@.*(weight|length|trailer)");

    /** Empty if it does not bind the van. One that holds at some hours binds always, since a plan may run late. */
    static Optional<TurnRule> of(ReaderRelation relation) {
        boolean isExempt = Stream.of(relation.getTag("except", "").split("[;,]", -1))
                .map(String::strip)
                .anyMatch(VanModel.MODES::contains);
        String rule = relation.getFirstValue(KEYS).strip();
        if (isExempt || NOT_THE_VANS.matcher(rule).find()) {
            return Optional.empty();
        }
        return rule.startsWith("no_") ? Optional.of(NO) : Optional.of(ONLY).filter(only -> rule.startsWith("only_"));
    }
}
