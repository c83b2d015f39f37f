package org.arcbook.gephi;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.arcbook.solver.model.Limits;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.arcbook.gephi");

    @Test
    void packagesDependOneWay() {
        slices().matching("org.arcbook.gephi.(**)").should().beFreeOfCycles().check(PLUGIN);
    }

    @Test
    void onlyTheSolversApiIsUsed() {
        noClasses()
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.arcbook.solver..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("org.arcbook.solver.api"))
                        .and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(Limits.class))))
                .check(PLUGIN);
    }
}
