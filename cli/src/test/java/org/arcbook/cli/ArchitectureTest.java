package org.arcbook.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.arcbook.solver.model.Limits;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void usesOnlyTheSolversPublicApi() {
        DescribedPredicate<JavaClass> internal = JavaClass.Predicates.resideInAPackage("org.arcbook.solver..")
                .and(JavaClass.Predicates.resideOutsideOfPackage("org.arcbook.solver.api"))
                .and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(Limits.class)));
        noClasses()
                .should()
                .dependOnClassesThat(internal)
                .check(new ClassFileImporter().importPackages("org.arcbook.cli"));
    }
}
