package dev.roost.cli.bench;

import dev.roost.model.Scenario;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.core.source32.MersenneTwister;

/** The synthetic scenarios that the targets are set on. They must never change, or no figure compares with an older one. */
enum UniformScenario {
    PAPER_1(Setting.DEFAULT, 1),
    PAPER_2(Setting.DEFAULT, 2),
    PAPER_3(Setting.DEFAULT, 3),
    LARGE_20K(new Setting(20_000, 158, 3), 4);

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final Setting setting;

    private final int seed;

    UniformScenario(Setting setting, int seed) {
        this.setting = setting;
        this.seed = seed;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** In whole metres, from MT19937's 53-bit shares: the same that Python's {@code random.Random(seed)} draws. */
    Scenario generate() {
        MersenneTwister twister = new MersenneTwister(new int[] {seed});
        DoubleSupplier shares = () -> ((twister.nextInt() >>> 5) * 0x1p26 + (twister.nextInt() >>> 6)) / 0x1p53;
        String name = "uniform-" + setting.tasks() + "-" + setting.sideKm() + "km-" + seed;
        return setting.scenario(name, part -> shares, Math::rint);
    }
}
