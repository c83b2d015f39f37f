package org.arcbook.formats;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.arcbook.solver.model.Limits;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses FORMATS = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.arcbook.formats");

    @Test
    void packagesDependOneWay() {
        slices().matching("org.arcbook.formats.(**)").should().beFreeOfCycles().check(FORMATS);
    }

    @Test
    void needsNoWorkspaceAndNoWindow() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.gephi.project..", "org.gephi.io.processor..", "javax.swing..")
                .check(FORMATS);
    }

    @Test
    void oneAdapterRunsGephisImporters() {
        noClasses()
                .that()
                .doNotHaveSimpleName("GephiImporters")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.gephi.io.importer.spi..", "org.gephi.io.importer.plugin..")
                .check(FORMATS);
    }

    @Test
    void onlyTheSolversApiIsUsed() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("org.arcbook.solver..")
                        .and(not(resideInAPackage("org.arcbook.solver.api")))
                        .and(not(belongToAnyOf(Limits.class))))
                .check(FORMATS);
    }
}
