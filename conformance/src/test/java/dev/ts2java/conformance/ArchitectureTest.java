package dev.ts2java.conformance;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

/** The boundaries between modules and packages. */
@AnalyzeClasses(packages = "dev.ts2java", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
  /**
   * Its packages may need each other, as the grammar's parts do: an expression holds functions,
   * which hold statements, which hold expressions.
   */
  private static final String CODE_LOWERING = "dev.ts2java.frontend.lower.code..";

  @ArchTest
  static final ArchRule FRONTEND_KNOWS_NOTHING_OF_JAVA =
      noClasses()
          .that()
          .resideInAPackage("dev.ts2java.frontend..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              "dev.ts2java.translator..",
              "dev.ts2java.runtime..",
              "dev.ts2java.cli..",
              "javax.lang.model..",
              "javax.tools..");

  @ArchTest
  static final ArchRule TRANSLATOR_SEES_ONLY_IR_AND_DIAGNOSTICS =
      seesOnly(
          "dev.ts2java.translator.*..",
          "dev.ts2java.frontend..",
          "dev.ts2java.frontend.ir..",
          "dev.ts2java.frontend.diagnostics..");

  @ArchTest
  static final ArchRule IR_STANDS_ALONE =
      seesOnly(
          "dev.ts2java.frontend.ir..",
          "dev.ts2java..",
          "dev.ts2java.frontend.ir..",
          "dev.ts2java.frontend.diagnostics..");

  @ArchTest
  static final ArchRule CLI_SEES_ONLY_THE_PUBLIC_API =
      seesOnly("dev.ts2java.cli..", "dev.ts2java..", "dev.ts2java.cli..", "dev.ts2java.translator");

  @ArchTest
  static final ArchRule RUNTIME_STANDS_ALONE =
      seesOnly("dev.ts2java.runtime..", "dev.ts2java..", "dev.ts2java.runtime..");

  @ArchTest
  static final ArchRule ANTLR_STAYS_IN_SYNTAX =
      staysIn(
          "org.antlr..", "dev.ts2java.frontend.syntax", "dev.ts2java.frontend.syntax.grammar..");

  @ArchTest
  static final ArchRule PARSE_TREES_STAY_IN_SYNTAX =
      staysIn(
          "dev.ts2java.frontend.syntax.grammar..",
          "dev.ts2java.frontend.syntax",
          "dev.ts2java.frontend.syntax.grammar..");

  @ArchTest
  static final ArchRule JAVAPOET_STAYS_IN_EMIT =
      staysIn("com.palantir.javapoet..", "dev.ts2java.translator.emit..");

  @ArchTest
  static final ArchRule JACKSON_2_DATABIND_STAYS_IN_ITS_ADAPTER =
      staysIn("com.fasterxml.jackson.databind..", "dev.ts2java.runtime..jackson2..");

  @ArchTest
  static final ArchRule JACKSON_3_STAYS_IN_ITS_ADAPTER =
      staysIn("tools.jackson..", "dev.ts2java.runtime..jackson3..");

  /**
   * The tool itself reads tsconfig.json and samples, and writes the manifest and reports, with it.
   */
  @ArchTest
  static final ArchRule JACKSON_2_CORE_STAYS_IN_ITS_ADAPTER_AND_THE_TOOLS_JSON =
      staysIn(
          "com.fasterxml.jackson.core..",
          "dev.ts2java.runtime..jackson2..",
          "dev.ts2java.frontend.source",
          "dev.ts2java.frontend.samples",
          "dev.ts2java.translator.explain",
          "dev.ts2java.translator.output",
          "dev.ts2java.cli");

  @ArchTest
  static final ArchRule NO_PACKAGE_CYCLES =
      slices()
          .matching("dev.ts2java.(**)")
          .should()
          .beFreeOfCycles()
          .ignoreDependency(resideInAPackage(CODE_LOWERING), resideInAPackage(CODE_LOWERING));

  private static ArchRule seesOnly(String client, String within, String... allowed) {
    return noClasses()
        .that()
        .resideInAPackage(client)
        .should()
        .dependOnClassesThat(resideInAPackage(within).and(not(resideInAnyPackage(allowed))));
  }

  private static ArchRule staysIn(String library, String... homes) {
    return noClasses()
        .that()
        .resideOutsideOfPackages(homes)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library);
  }
}
