package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Internals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class OptionFlagsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.ts                                     | {}
          --strict a.ts                            | {STRICT=true}
          --strict false a.ts                      | {STRICT=false}
          --strict true a.ts                       | {STRICT=true}
          --strict=false a.ts                      | {STRICT=false}
          --no-strict --strictNullChecks a.ts      | {STRICT=false, STRICT_NULL_CHECKS=true}
          --no-strict a.ts --strict                | {STRICT=true}
          --strict-null-checks false a.ts          | {STRICT_NULL_CHECKS=false}
          --no-strict-null-checks a.ts             | {STRICT_NULL_CHECKS=false}
          --strictPropertyInitialization a.ts      | {STRICT_PROPERTY_INITIALIZATION=true}
          --no-strict-property-initialization a.ts | {STRICT_PROPERTY_INITIALIZATION=false}
          --noImplicitAny false a.ts               | {NO_IMPLICIT_ANY=false}
          --no-implicit-any a.ts                   | {NO_IMPLICIT_ANY=true}
          --exactOptionalPropertyTypes a.ts        | {EXACT_OPTIONAL_PROPERTY_TYPES=true}
          --no-exact-optional-property-types a.ts  | {EXACT_OPTIONAL_PROPERTY_TYPES=false}
          --noUncheckedIndexedAccess a.ts          | {NO_UNCHECKED_INDEXED_ACCESS=true}
          --no-unchecked-indexed-access=false a.ts | {NO_UNCHECKED_INDEXED_ACCESS=false}
          """)
  void readsCompilerOptions(String arguments, String switches) {
    OptionFlags flags = OptionFlags.ofRules();
    CommandLine line =
        flags.addedTo(CommandLine.Model.CommandSpec.create()).setUnmatchedArgumentsAllowed(true);

    assertThat(line.parseArgs(arguments.split(" ", -1)).unmatched()).containsExactly("a.ts");
    assertThat(Internals.switches(flags.rules())).isEqualTo(switches);
  }
}
