package waggle.editor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses WAGGLE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("waggle.levels", "waggle.tooling", "waggle.game", "waggle.editor");
    private static final Set<String> MACHINE_DEPENDENT = Set.of(
            "sin",
            "cos",
            "tan",
            "asin",
            "acos",
            "atan",
            "atan2",
            "hypot",
            "pow",
            "exp",
            "log",
            "cbrt",
            "random",
            "nanoTime",
            "currentTimeMillis");

    private static void forbid(List<String> packages, String... dependencies) {
        noClasses()
                .that()
                .resideInAnyPackage(packages.toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(dependencies)
                .check(WAGGLE);
    }

    @Test
    void whatNeedsNoWindowKnowsNothingOfJavaFx() {
        forbid(
                List.of(
                        "waggle.levels..",
                        "waggle.tooling..",
                        "waggle.game.profile",
                        "waggle.editor.document",
                        "waggle.editor.operation",
                        "waggle.editor.tool"),
                "javafx..",
                "com.almasb..");
    }

    @Test
    void theRulesUseNoClockNoRandomnessAndNoMachineDependentArithmetic() {
        forbid(
                List.of("waggle.levels.flight", "waggle.levels.model"),
                "java.time..",
                "java.util.random..",
                "java.util.concurrent..");
        noClasses()
                .that()
                .resideInAnyPackage("waggle.levels.flight", "waggle.levels.model", "waggle.levels.classic")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "may differ between runs",
                        call -> !call.getTargetOwner().isEquivalentTo(StrictMath.class)
                                && MACHINE_DEPENDENT.contains(call.getName())))
                .check(WAGGLE);
        noClasses()
                .that()
                .resideInAPackage("waggle.levels.flight")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Random.class)
                .check(WAGGLE);
    }

    @Test
    void theBuildEngineKnowsNothingOfBees() {
        forbid(
                List.of("waggle.tooling.engine"),
                "waggle.levels.model",
                "waggle.levels.flight",
                "waggle.levels.format",
                "waggle.levels.pack",
                "waggle.tooling.pack");
    }

    @Test
    void theGameUsesNeitherFxglsPhysicsNorItsFacadeOutsideTheEngine() {
        forbid(List.of("waggle.."), "com.almasb.fxgl.physics.box2d..");
        noClasses()
                .that()
                .resideOutsideOfPackage("waggle.game.fxgl")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("com\\.almasb\\.fxgl\\.dsl\\.FXGL.*")
                .check(WAGGLE);
    }

    @Test
    void theEditorHasNoArtOrEngineOfItsOwn() {
        forbid(List.of("waggle.editor.."), "com.github.weisj..", "com.almasb..");
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("waggle.(*).(*)..").should().beFreeOfCycles().check(WAGGLE);
    }
}
