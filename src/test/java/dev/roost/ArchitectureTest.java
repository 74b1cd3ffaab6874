package dev.roost;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.roost");

    private static final String EVERYWHERE = "java javax.xml org.jspecify";
    private static final String JTS = "org.locationtech.jts";
    private static final String JACKSON = "com.fasterxml.jackson";
    private static final String FRAMEWORK = "io.quarkus io.smallrye jakarta org.eclipse.microprofile org.jboss";

    /** A package may use those above it and the libraries beside it. */
    private static final List<Layer> LAYERS = List.of(
            new Layer("model"),
            new Layer("geo", JTS, "org.locationtech.proj4j com.github.benmanes.caffeine"),
            new Layer("check", JTS),
            new Layer(
                    "roads",
                    JTS,
                    JACKSON,
                    "com.graphhopper com.carrotsearch.hppc org.openstreetmap.osmosis",
                    "com.github.benmanes.caffeine"),
            new Layer("planner", JTS),
            new Layer("execution", JTS),
            new Layer(
                    "formats",
                    JTS,
                    JACKSON,
                    "org.locationtech.proj4j org.apache.commons.csv org.mozilla org.sqlite org.apache.poi",
                    "com.drew javax.imageio",
                    "com.fasterxml.aalto org.dhatim org.apache.commons.compress org.xml.sax"),
            new Layer(
                    "missions",
                    JTS,
                    JACKSON,
                    FRAMEWORK,
                    "org.hibernate org.geolatte net.postgis org.postgresql io.agroal",
                    "com.github.kagkarlsson com.github.benmanes.caffeine io.micrometer javax.sql"),
            new Layer(
                    "web",
                    JTS,
                    JACKSON,
                    FRAMEWORK,
                    "io.github.bucket4j com.github.benmanes.caffeine io.micrometer",
                    "io.vertx io.netty javax.sql"),
            new Layer(
                    "cli",
                    JTS,
                    JACKSON,
                    "org.apache.commons.rng",
                    "picocli io.quarkus org.flywaydb org.postgresql com.sun.security.auth.module"));

    private record Layer(String name, String... libraries) {
        String packages() {
            return "dev.roost." + name + "..";
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @ParameterizedTest
    @FieldSource("LAYERS")
    void usesOnlyEarlierPackagesAndItsOwnLibraries(Layer layer) {
        List<String> allowed = new ArrayList<>();
        LAYERS.subList(0, LAYERS.indexOf(layer) + 1).forEach(earlier -> allowed.add(earlier.packages()));
        Stream.concat(Stream.of(EVERYWHERE), Stream.of(layer.libraries()))
                .flatMap(names -> Stream.of(names.split(" ")))
                .forEach(library -> allowed.add(library + ".."));
        classes()
                .that()
                .resideInAPackage(layer.packages())
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(allowed.toArray(String[]::new))
                        .or(describe(
                                "are primitive",
                                (JavaClass type) -> type.getBaseComponentType().isPrimitive())))
                .check(CODE);
    }

    @Test
    void everyClassIsInAKnownPackage() {
        classes()
                .should()
                .resideInAnyPackage(LAYERS.stream().map(Layer::packages).toArray(String[]::new))
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(javaPackage -> javaPackage.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("dev.roost.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theCheckerSharesNoCodeWithWhatItChecks() {
        forbid("dev.roost.check..", "dev.roost.geo..", "dev.roost.planner..");
        forbid("dev.roost.planner..", "dev.roost.check..");
    }

    @Test
    void thePlannerSeesRoadsOnlyAsTravelTimes() {
        forbid("dev.roost.planner..", "dev.roost.roads..");
    }

    @Test
    void thePlannerDoesNoInputOrOutput() {
        forbid("dev.roost.planner..", "java.io..", "java.nio..", "java.net..", "java.sql..", "java.util.logging..");
    }

    @Test
    void onlyCommandsPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.roost.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(CODE);
    }

    private static void forbid(String users, String... used) {
        noClasses()
                .that()
                .resideInAPackage(users)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CODE);
    }
}
