package org.arcbook.cli;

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
import java.util.stream.Stream;
import org.arcbook.solver.model.Limits;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLI = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.arcbook.cli");

    @Test
    void packagesDependOneWay() {
        slices().matching("org.arcbook.(**)").should().beFreeOfCycles().check(CLI);
    }

    @Test
    void onlyGephisOwnFilesNeedThePlugin() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.arcbook.cli.gephi")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.arcbook.gephi..", "org.gephi..", "org.openide..")
                .check(CLI);
    }

    @Test
    void noPictureIsMadeFromAWorkspace() {
        noClasses()
                .that()
                .resideInAPackage("org.arcbook.cli.gephi")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.arcbook\\.drawing\\..*\\.(Diagram|Scene|SceneBuilder)")
                .check(CLI);
    }

    @Test
    void noTwoClassesOfTheRepositoryShareAName() throws IOException {
        try (Stream<Path> sources = Files.find(
                Path.of(".."),
                20,
                (file, unused) -> file.toString().replace('\\', '/').matches(".*/src/main/java/.*/[A-Z]\\w*\\.java"))) {
            assertThat(sources.map(file -> file.getFileName().toString()))
                    .contains("Solver.java", "Opener.java")
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void usesOnlyTheSolversPublicApi() {
        DescribedPredicate<JavaClass> internal = JavaClass.Predicates.resideInAPackage("org.arcbook.solver..")
                .and(JavaClass.Predicates.resideOutsideOfPackage("org.arcbook.solver.api"))
                .and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(Limits.class)));
        noClasses().should().dependOnClassesThat(internal).check(CLI);
    }
}
