package gadus;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPath("target/classes");

  private static final String[] MODELS = {
    "gadus.grid",
    "gadus.data",
    "gadus.ocean",
    "gadus.fleet",
    "gadus.sweptarea",
    "gadus.cod",
    "gadus.community",
    "gadus.spectrum"
  };

  private static final String[] PLAIN_LIBRARIES = {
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

  @Test
  void modelsKnowNothingOfSqlHttpJsonOrFiles() {
    String[] allowed =
        Stream.of(MODELS, PLAIN_LIBRARIES).flatMap(Stream::of).toArray(String[]::new);
    classes()
        .that()
        .resideInAnyPackage(MODELS)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(allowed).or(equivalentTo(BadInputException.class)))
        .check(SOURCE);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(SOURCE.stream().map(type -> type.getPackage()).distinct())
        .isNotEmpty()
        .allMatch(pack -> pack.isAnnotatedWith(NullMarked.class));
  }
}
