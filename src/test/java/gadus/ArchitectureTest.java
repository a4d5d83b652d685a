package gadus;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPath("target/classes");

  private static final String[] PLAIN_LIBRARIES = {
    "gadus.model..",
    "", // primitives and their arrays
    "java.lang..",
    "java.util..",
    "java.time..",
    "java.math..",
    "java.text..",
    "org.jspecify..",
    "org.hipparchus..",
    "org.locationtech.jts..",
    "com.google.common..",
    "com.google.errorprone..",
    "com.github.benmanes.caffeine.."
  };

  /** From the ground up. Packages that share a floor know nothing of each other. */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("model"),
          List.of("builtin", "json"),
          List.of("scenario"),
          List.of("study", "files", "store"),
          List.of("app"));

  @Test
  void aPackageUsesOnlyTheFloorsBelowIt() {
    for (int floor = 0; floor < FLOORS.size(); floor++) {
      List<String> notBelow =
          FLOORS.stream().skip(floor).flatMap(List::stream).map(p -> "gadus." + p + "..").toList();
      for (String name : FLOORS.get(floor)) {
        String own = "gadus." + name + "..";
        noClasses()
            .that()
            .resideInAPackage(own)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(notBelow.stream().filter(not(own::equals)).toArray(String[]::new))
            .check(SOURCE);
      }
    }
  }

  @Test
  void everyClassButMainStandsOnAFloor() {
    assertThat(SOURCE.getPackage("gadus").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrderElementsOf(FLOORS.stream().flatMap(List::stream).toList());
    assertThat(SOURCE.getPackage("gadus").getClasses())
        .extracting(JavaClass::getSimpleName)
        .containsOnly("Main", "package-info");
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theFleetKnowsNoBiologicalModel() {
    classes()
        .that()
        .resideInAPackage("gadus.model.fleet")
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("gadus..")
                .or(resideInAnyPackage("..model", "..grid", "..data", "..fleet")))
        .check(SOURCE);
  }

  @Test
  void modelsKnowNothingOfSqlHttpJsonOrFiles() {
    classes()
        .that()
        .resideInAPackage("gadus.model..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(PLAIN_LIBRARIES)
        .check(SOURCE);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(SOURCE.stream().map(type -> type.getPackage()).distinct())
        .isNotEmpty()
        .allMatch(pack -> pack.isAnnotatedWith(NullMarked.class));
  }
}
