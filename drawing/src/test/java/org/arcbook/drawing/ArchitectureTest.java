package org.arcbook.drawing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses DRAWING = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.arcbook.drawing");

    @Test
    void packagesDependOneWay() {
        slices().matching("org.arcbook.drawing.(*)..").should().beFreeOfCycles().check(DRAWING);
    }

    @Test
    void needsNoGephiNoSwingAndOnlyTheSolversApi() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.arcbook.drawing..",
                        "org.arcbook.network..",
                        "org.arcbook.solver.api",
                        "java..",
                        "javax.imageio..",
                        "javax.xml..",
                        "org.apache.pdfbox..",
                        "org.apache.fontbox..",
                        "org.jgrapht..",
                        "org.jspecify..",
                        "")
                .check(DRAWING);
    }
}
