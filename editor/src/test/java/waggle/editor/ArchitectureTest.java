package waggle.editor;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import waggle.levels.model.Kind;

class ArchitectureTest {
    private static final Set<String> KIND_RECORDS =
            Stream.of(Kind.values()).map(kind -> kind.recordClass().getName()).collect(Collectors.toSet());
    static final JavaClasses WAGGLE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("waggle.levels", "waggle.tooling", "waggle.game", "waggle.web", "waggle.editor");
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

    /** A channel can write only if it is opened with an option, so the options stand for the channels. */
    private static final Pattern CHANGES_A_FILE = Pattern.compile(String.join(
            "|",
            "java.nio.file.Files.(delete|move|write|newOutputStream|newBufferedWriter).*",
            "java.nio.file.Files.copy\\([^,]*, java.nio.file.Path.*",
            "java.nio.file.Standard(Open|Copy)Option.(?!READ).*",
            "java.io.File.(delete|renameTo)\\(.*",
            "java.io.(FileOutputStream|FileWriter|PrintWriter|PrintStream|RandomAccessFile)"
                    + ".<init>\\(java.(io.File|lang.String)[,)].*",
            "javax.imageio.ImageIO.write\\(.*java.io.File\\)"));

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
                        "waggle.game.job",
                        "waggle.game.art..",
                        "waggle.game.audio",
                        "waggle.game.player.profile",
                        "waggle.game.player.library",
                        "waggle.game.system.job",
                        "waggle.editor.document",
                        "waggle.editor.operation",
                        "waggle.editor.object",
                        "waggle.editor.tool.."),
                "javafx..",
                "com.almasb..");
    }

    @Test
    void theLevelsModuleUsesNoGraphicsSoundOrZip() {
        forbid(
                List.of("waggle.levels.."),
                "java.awt..",
                "javax..",
                "java.util.zip..",
                "java.util.jar..",
                "org.apache..");
    }

    @Test
    void theSceneKnowsNoKindOfObject() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "waggle.game.world..", "waggle.game.play..", "waggle.levels.play", "waggle.levels.play.board")
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are a kind's record", type -> KIND_RECORDS.contains(type.getName())))
                .check(WAGGLE);
    }

    @Test
    void theRulesUseNoClockNoRandomnessAndNoMachineDependentArithmetic() {
        forbid(
                List.of("waggle.levels.flight..", "waggle.levels.model"),
                "java.time..",
                "java.util.random..",
                "java.util.concurrent..");
        noClasses()
                .that()
                .resideInAnyPackage("waggle.levels.flight..", "waggle.levels.model", "waggle.levels.classic")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "may differ between runs",
                        call -> !call.getTargetOwner().isEquivalentTo(StrictMath.class)
                                && MACHINE_DEPENDENT.contains(call.getName())))
                .check(WAGGLE);
        noClasses()
                .that()
                .resideInAPackage("waggle.levels.flight..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Random.class)
                .check(WAGGLE);
    }

    /** The other functions of Math and StrictMath give other bits in the web player, so ExactMath replaces them. */
    @Test
    void theRulesAndTheSteeringUseOnlyFunctionsThatBrowsersComputeAlike() {
        Set<String> alike = Set.of("abs", "min", "max", "signum", "sqrt", "floor", "ceil", "floorMod");
        noClasses()
                .that()
                .resideInAnyPackage(
                        "waggle.levels.math", "waggle.levels.model", "waggle.levels.flight..", "waggle.levels.play")
                // The camera only decides what is drawn.
                .and()
                .doNotHaveSimpleName("Camera")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "differs in a browser",
                        access -> access.getTargetOwner().getName().matches("java\\.lang\\.(Strict)?Math")
                                && !alike.contains(access.getName())))
                .check(WAGGLE);
    }

    @Test
    void theBuildEngineKnowsNothingOfBees() {
        forbid(
                List.of("waggle.tooling.engine"),
                "waggle.levels.model",
                "waggle.levels.flight",
                "waggle.levels.format",
                "waggle.tooling.pack..");
    }

    @Test
    void theGameUsesNeitherFxglsPhysicsNorItsFacadeOutsideTheEngine() {
        forbid(List.of("waggle.."), "com.almasb.fxgl.physics.box2d..");
        noClasses()
                .that()
                .resideOutsideOfPackage("waggle.game.ui.fxgl")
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
    void onlyAFewNamedClassesTestForAConcreteKind() {
        List<String> testers = WAGGLE.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(check -> KIND_RECORDS.contains(check.getRawType().getName()))
                .map(check -> check.getOwner().getOwner().getSimpleName())
                .toList();
        assertThat(testers).hasSizeLessThanOrEqualTo(15).isSubsetOf("DesignChecks", "SolutionBuilder");
    }

    @Test
    void kindConstantsAreUsedOnlyWhereKindsAreDefined() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "waggle.levels.model",
                        "waggle.levels.flight.rule",
                        "waggle.levels.play.object",
                        "waggle.game.art.object",
                        "waggle.editor.object")
                // The two wasps share a type, and two menus show a kind's picture.
                .and()
                .haveNameNotMatching(".*\\.(KindDetector|HelpScreen|ResultScreen)")
                .should()
                .accessFieldWhere(DescribedPredicate.describe(
                        "is a constant of Kind",
                        access -> access.getTargetOwner().isEquivalentTo(Kind.class)))
                .check(WAGGLE);
    }

    @Test
    void theFlightAndTheSolverKnowNoRuleOfAKind() {
        noClasses()
                .that()
                .resideOutsideOfPackages("waggle.levels.flight.rule", "waggle.levels.play.object")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("waggle.levels.flight.rule").and(not(simpleName("LevelCompiler"))))
                .check(WAGGLE);
        noClasses()
                .that()
                .resideOutsideOfPackage("waggle.levels.flight..")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("FlightState")
                .check(WAGGLE);
    }

    @Test
    void fileHelpersKnowNothingElseOfWaggle() {
        noClasses()
                .that()
                .resideInAPackage("waggle.levels.io")
                .should()
                .dependOnClassesThat(resideInAPackage("waggle..").and(not(resideInAPackage("waggle.levels.io"))))
                .check(WAGGLE);
    }

    @Test
    void onlySafeFilesWritesMovesOrDeletesAFile() {
        assertThat(WAGGLE.stream()
                        .filter(type -> !type.getPackageName().equals("waggle.levels.io"))
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access -> CHANGES_A_FILE
                                .matcher(access.getTarget().getFullName())
                                .matches())
                        .map(JavaAccess::getDescription))
                .isEmpty();
    }

    @Test
    void onlyTheCatalogClientUsesTheNetwork() {
        noClasses()
                .that()
                .resideOutsideOfPackage("waggle.tooling.catalog.client")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("okhttp3\\..*|java\\.net\\.(http\\..*|.*Socket.*|HttpURLConnection|Proxy.*)")
                .check(WAGGLE);
    }

    @Test
    void theGameAndTheEditorLeaveTheUiThreadOnlyThroughBackgroundJobs() {
        noClasses()
                .that()
                .resideInAnyPackage("waggle.game..", "waggle.editor..")
                .and()
                .haveNameNotMatching(".*\\.(BackgroundJobs|FxThread)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.util\\.concurrent\\.(Executors|ThreadFactory|ForkJoin.*|.*ExecutorService|.*PoolExecutor)"
                                + "|java\\.util\\.Timer|javafx\\.concurrent\\..*|javax\\.swing\\.SwingWorker|.*\\.DaemonThreads")
                .orShould()
                .accessTargetWhere(DescribedPredicate.describe(
                        "starts a thread or a job",
                        access -> access.getTargetOwner().isAssignableTo(Thread.class)
                                ? access.getName().matches("<init>|start.*|of.*")
                                : access.getName().matches(".*Async|delayedExecutor|getExecutor")))
                .check(WAGGLE);
    }

    @Test
    void onlyEntryPointsUseTheCommandLine() {
        noClasses()
                .that()
                .resideInAnyPackage("waggle.game..", "waggle.editor.*..")
                .and()
                .resideOutsideOfPackage("waggle.game.app")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("waggle.tooling.cli")
                .check(WAGGLE);
    }

    @Test
    void onlyTheClassesThatWireAWindowHoldAllItsServices() {
        noClasses()
                .that()
                .resideOutsideOfPackage("waggle.game.app")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("GameServices")
                .check(WAGGLE);
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(EditorContext|DesktopEditor|EditorWindow|MainLayout)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("EditorContext")
                .check(WAGGLE);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(WAGGLE.stream()
                        // The nested types of the engine's public API cannot be renamed.
                        .filter(type -> !(type.isNestedClass()
                                && type.getPackageName().equals("waggle.tooling.engine")
                                && type.getModifiers().contains(JavaModifier.PUBLIC)))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.isEmpty() && !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("waggle.(**)").should().beFreeOfCycles().check(WAGGLE);
    }
}
