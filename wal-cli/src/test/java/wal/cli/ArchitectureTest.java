package wal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import wal.trace.io.AtomicFile;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("wal");

    @Test
    void modulesDependInOneDirection() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("lang")
                .definedBy("wal.lang..")
                .layer("trace")
                .definedBy("wal.trace..")
                .layer("runtime")
                .definedBy("wal.runtime..")
                .layer("passes")
                .definedBy("wal.passes..")
                .layer("report")
                .definedBy("wal.report..")
                .layer("cli")
                .definedBy("wal.cli..")
                .whereLayer("lang")
                .mayNotAccessAnyLayer()
                .whereLayer("trace")
                .mayNotAccessAnyLayer()
                .whereLayer("runtime")
                .mayOnlyAccessLayers("lang", "trace")
                .whereLayer("passes")
                .mayOnlyAccessLayers("lang", "trace", "runtime")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CODE);
    }

    @Test
    void reportsSeeOnlyTheResultModel() {
        noClasses()
                .that()
                .resideInAPackage("wal.report..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("wal.passes", "wal.passes.discovery", "wal.runtime.eval")
                .check(CODE);
    }

    @Test
    void thereIsNoGlobalMutableState() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("wal.lang.grammar")
                .should()
                .beFinal()
                .check(CODE);
    }

    @Test
    void onlyMainTouchesTheProcess() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Main")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CODE);
    }

    @Test
    void builtinsReachFilesOnlyThroughTheHost() {
        noClasses()
                .that()
                .resideInAnyPackage("wal.runtime..", "wal.passes..")
                .and()
                .doNotHaveSimpleName("Host")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, AtomicFile.class, ProcessBuilder.class)
                .check(CODE);
    }
}
