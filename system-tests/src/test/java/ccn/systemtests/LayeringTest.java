package ccn.systemtests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.input.internal.Units;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layers of docs/architecture.md. */
class LayeringTest {
    private static final JavaClasses CCN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("ccn");

    private static final String[] PURE = Stream.of("core", "plan", "model", "journal", "view", "sensing")
            .map(name -> "ccn.coordinator.internal." + name)
            .toArray(String[]::new);

    private static final String[] PLAIN_JAVA = {
        "",
        "java.lang..",
        "java.util",
        "java.util.function",
        "java.util.stream",
        "java.util.random",
        "java.math",
        "java.time",
        "org.jspecify..",
        "org.apache.commons.math3.."
    };

    @Test
    void theCoreKnowsNothingOfSocketsProtobufDatabasesOrMetrics() {
        classes()
                .that()
                .resideInAnyPackage(PURE)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(PURE)
                        .or(resideInAnyPackage(PLAIN_JAVA))
                        .or(resideInAnyPackage("ccn.solver.."))
                        .or(JavaClass.Predicates.equivalentTo(Units.class)))
                .check(CCN);
    }

    @Test
    void theCoreAndTheClientsMachineReadNoClockAndStartNoThread() {
        noClasses()
                .that()
                .resideInAnyPackage(PURE)
                .or()
                .resideInAPackage("ccn.client.internal")
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, java.time.Clock.class)
                .check(CCN);
    }

    @Test
    void theSolverDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("ccn.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "org.slf4j..")
                .check(CCN);
    }

    @Test
    void theCheckerSharesNoCodeWithTheSearches() {
        classes()
                .that()
                .resideInAPackage("ccn.solver.internal.check")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("", "java..", "org.jspecify..", "ccn.solver", "ccn.solver.internal.check")
                .check(CCN);
    }

    @Test
    void radiosAndTheObserverShareNoCodeWithTheCoordinator() {
        noClasses()
                .that()
                .resideInAnyPackage("ccn.sim..", "ccn.client..", "ccn.sdr..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ccn.coordinator..", "ccn.solver..")
                .check(CCN);
    }

    @Test
    void onlyTheWireLayerSpeaksProtobuf() {
        noClasses()
                .that()
                .resideInAPackage("ccn.coordinator..")
                .and()
                .resideOutsideOfPackage("ccn.coordinator.internal.net..")
                // The warm-up plays the radios' part too.
                .and()
                .doNotHaveSimpleName("Rehearsal")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ccn.v1", "com.google.protobuf..")
                .check(CCN);
    }

    @Test
    void onlyTheStoreAndTheAuditSpeakSql() {
        noClasses()
                .that()
                .resideOutsideOfPackages("ccn.coordinator.internal.store..", "ccn.coordinator.internal.audit..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..")
                .check(CCN);
    }

    @Test
    void theCoordinatorsPackagesHaveNoCycles() {
        slices().matching("ccn.coordinator.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(CCN);
    }

    @Test
    void everythingButTheProtocolTheSolverAndTheClientIsInternal() {
        classes()
                .should()
                .resideInAnyPackage("..internal..", "ccn.v1", "ccn.solver", "ccn.client")
                .check(CCN);
    }

    @Test
    void thePublicApisExposeNothingInternal() {
        List<JavaCodeUnit> exposed = CCN.that(resideInAnyPackage("ccn.solver", "ccn.client")).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();

        assertThat(exposed).isNotEmpty().allSatisfy(unit -> assertThat(unit.getAllInvolvedRawTypes())
                .extracting(JavaClass::getPackageName)
                .noneMatch(name -> name.matches(".*\\.internal.*|io\\.netty.*|com\\.google.*|ccn\\.v1")));
    }
}
