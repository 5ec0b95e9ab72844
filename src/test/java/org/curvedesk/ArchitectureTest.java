package org.curvedesk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only the rows before its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("base"),
            List.of("numerics"),
            List.of("curve"),
            List.of("series"),
            List.of("model", "instrument", "macro"),
            List.of("forecast"),
            List.of("debt", "backtest"),
            List.of("marketrisk"),
            List.of("importing"),
            List.of("study"),
            List.of("chart"),
            List.of("feature"),
            List.of("report"),
            List.of("export"),
            List.of("cli", "desktop"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(CurveDesk.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "org.curvedesk." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyRowsAboveItsOwn() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row)) {
                Stream<String> others = ROWS.subList(row, ROWS.size()).stream()
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name));
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(Stream.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(others))
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void everyPackageHasARow() {
        classes()
                .that()
                .doNotHaveSimpleName("CurveDesk")
                .should()
                .resideInAnyPackage(packages(ROWS.stream().flatMap(List::stream)))
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.curvedesk.(**)").should().beFreeOfCycles().check(PRODUCT);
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
}
