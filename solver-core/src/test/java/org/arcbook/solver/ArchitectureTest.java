package org.arcbook.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOLVER = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.arcbook.solver");

    @Test
    void packagesDependOneWay() {
        slices().matching("org.arcbook.solver.(**)").should().beFreeOfCycles().check(SOLVER);
    }

    @Test
    void theCheckerUsesNoAlgorithm() {
        classes()
                .that()
                .resideInAPackage("..check")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..check", "..model..", "java..", "org.jgrapht..", "org.jspecify..", "")
                .check(SOLVER);
    }

    @Test
    void noAlgorithmUsesTheChecker() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..api", "..check")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..check")
                .check(SOLVER);
    }

    @Test
    void theLibraryNeedsNoDesktop() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "org.gephi..")
                .check(SOLVER);
    }
}
