package org.curvedesk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.list.Features;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only the rows before its own. */
    private static final List<String> ROWS = List.of(
            "base",
            "numerics",
            "curve",
            "series",
            "model instrument macro",
            "forecast",
            "debt",
            "backtest",
            "marketrisk",
            "importing",
            "study",
            "analysis chart",
            "feature",
            "report",
            "export",
            "cli desktop");

    private static final List<String> WINDOW = Stream.of("state", "widget", "dialog", "action", "pane", "page", "shell")
            .map(part -> "desktop." + part)
            .toList();

    private static final int MOST_FILES = 30;
    private static final Path SOURCE = Path.of("src/main/java/org/curvedesk");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(CurveDesk.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(List<String> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.split(" ")))
                .map(name -> "org.curvedesk." + name + "..")
                .toArray(String[]::new);
    }

    private static void assertLayers(List<String> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (String own : packages(rows.subList(row, row + 1))) {
                String[] others = Stream.of(packages(rows.subList(row, rows.size())))
                        .filter(other -> !other.equals(own))
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(own)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(others)
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void aPackageUsesOnlyRowsAboveItsOwn() {
        assertLayers(ROWS);
        assertLayers(WINDOW);
        classes()
                .that()
                .doNotHaveSimpleName("CurveDesk")
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .resideInAnyPackage(packages(ROWS))
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.curvedesk.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void aFeatureKnowsAnotherOnlyByItsAnalyses() {
        slices().matching("org.curvedesk.feature.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.simpleNameEndingWith("Analyses"))
                .ignoreDependency(
                        JavaClass.Predicates.simpleName("Features"),
                        JavaClass.Predicates.simpleNameEndingWith("Feature"))
                .check(PRODUCT);
    }

    @Test
    void chartsKnowNoFinance() {
        noClasses()
                .that()
                .resideInAPackage("org.curvedesk.chart")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(ROWS.subList(ROWS.indexOf("series"), ROWS.indexOf("analysis chart"))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheDesktopKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..desktop..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..", "org.jfree.chart.fx..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCatalogueKnowsAModelFamily() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.curvedesk.model.*")
                .and()
                .doNotHaveSimpleName("ModelCatalogue")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.curvedesk.model.*")
                .check(PRODUCT);
    }

    @Test
    void packagesAreSmallAndDescribedAndNoNameIsUsedTwice() throws IOException {
        try (Stream<Path> tree = Files.walk(SOURCE)) {
            List<Path> sources = tree.filter(file -> Files.isRegularFile(file) && !file.endsWith("package-info.java"))
                    .toList();

            assertThat(sources).extracting(Path::getFileName).doesNotHaveDuplicates();
            assertThat(sources.stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                    .allSatisfy((folder, count) -> {
                        assertThat(count).as("files in %s", folder).isLessThanOrEqualTo(MOST_FILES);
                        assertThat(folder.resolve("package-info.java")).exists();
                    });
        }
    }

    @Test
    void noTwoPanesShareAnId() {
        assertThat(Features.panes()).extracting(PaneSpec::id).doesNotHaveDuplicates();
    }
}
