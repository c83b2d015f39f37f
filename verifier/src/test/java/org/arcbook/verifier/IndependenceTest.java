package org.arcbook.verifier;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class IndependenceTest {
    @Test
    void usesNoOtherModule() throws IOException {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.arcbook.verifier", "java..", "com.google.gson", "org.jspecify..", "")
                .check(new ClassFileImporter()
                        .withImportOption(location -> !location.contains("test-classes"))
                        .importPackages("org.arcbook"));
        assertThat(Files.readString(Path.of("pom.xml")).replaceFirst("(?s)<parent>.*</parent>", ""))
                .doesNotContain("org.arcbook");
    }
}
