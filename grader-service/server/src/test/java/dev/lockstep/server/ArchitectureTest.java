package dev.lockstep.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lockstep.server.feedback.Results;
import dev.lockstep.server.queue.Outcomes;
import dev.lockstep.server.queue.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Controller;

/** The server sees every module, so the rules for all of them are checked here. */
class ArchitectureTest {
  private static final JavaClasses LOCKSTEP =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lockstep");

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.lockstep.(**)").should().beFreeOfCycles().check(LOCKSTEP);
  }

  @Test
  void dependenciesPointFromTheServerToTheCompiler() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.lockstep.server..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.lockstep.server..", "org.springframework..", "java.sql..")
        .check(LOCKSTEP);
    noClasses()
        .that()
        .resideInAnyPackage("dev.lockstep.compiler..", "dev.lockstep.supervisor..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.lockstep.harness..")
        .check(LOCKSTEP);
    noClasses()
        .that()
        .resideInAPackage("dev.lockstep.supervisor..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.lockstep.compiler..")
        .check(LOCKSTEP);
  }

  @Test
  void theToolkitNeverDependsOnTheCompiler() throws IOException {
    noClasses()
        .that()
        .resideInAnyPackage(packagesInTheMap("Toolkit"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packagesInTheMap("Compiler"))
        .check(LOCKSTEP);
  }

  @Test
  void theMapNamesEveryPackageOfTheReferenceCompilerOnce() throws IOException {
    assertThat(packagesInTheMap("Toolkit|Compiler"))
        .containsExactlyInAnyOrderElementsOf(
            LOCKSTEP.getPackage("dev.lockstep.compiler").getSubpackages().stream()
                .map(each -> each.getName() + "..")
                .toList());
  }

  private static String[] packagesInTheMap(String part) throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("lockstep.root"), "docs/architecture.md"))
        .stream()
        .filter(row -> row.matches("\\| (" + part + ") \\|.*"))
        .flatMap(row -> Stream.of(row.split("\\|", -1)[3].split(",", -1)))
        .map(name -> "dev.lockstep.compiler." + name.replace("`", "").strip() + "..")
        .toArray(String[]::new);
  }

  @Test
  void sharedCodeCannotAskWhichLanguageItHas() {
    noClasses()
        .that()
        .resideInAnyPackage("..harness.feature", "..harness.generate", "..harness.shrink")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("dev.lockstep.compiler.language.Language")
        .check(LOCKSTEP);
  }

  @Test
  void storedResultsAreReadOnlyThroughTheFilter() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Results.class)
        .should()
        .callMethod(Outcomes.class, "of", Run.class)
        .check(LOCKSTEP);
  }

  @Test
  void controllersStayInsideTheirFeature() {
    classes()
        .that()
        .areMetaAnnotatedWith(Controller.class)
        .should()
        .bePackagePrivate()
        .check(LOCKSTEP);
  }
}
