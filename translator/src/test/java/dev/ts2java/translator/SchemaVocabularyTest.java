package dev.ts2java.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.read.FormatTable;
import dev.ts2java.runtime.schema.Library;
import dev.ts2java.runtime.schema.Rules;
import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The frontend knows nothing of the runtime, so their lists of rules and formats could drift. */
class SchemaVocabularyTest {
  /** These are written with the methods of {@code Decorated} and {@code Decorators}. */
  private static final EnumSet<Rule> OF_DECORATORS =
      EnumSet.of(Rule.DECORATED, Rule.UNDECORATED, Rule.DECORATOR, Rule.UNWRITTEN);

  @Test
  void eachRuleIsAMethodOfTheRuntime() {
    assertThat(
            Stream.of(Library.class, Rules.class)
                .flatMap(it -> Stream.of(it.getMethods()))
                .map(Method::getName)
                .map(it -> it.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT)))
        .containsAll(EnumSet.complementOf(OF_DECORATORS).stream().map(Rule::name).toList());
  }

  @ParameterizedTest
  @CsvSource({"ZOD, zod", "ZOD3, zod3", "VALIBOT, valibot", "TYPE_BOX, typeBox"})
  void theFormatsThatAreReadAreThoseThatTheRuntimeChecks(Dialect dialect, String factory)
      throws ReflectiveOperationException {
    Library library = (Library) Library.class.getMethod(factory).invoke(null);
    String listing = catchThrowable(() -> library.string().format("?")).getMessage();

    assertThat(FormatTable.of(dialect).keySet())
        .containsExactlyInAnyOrder(listing.replaceFirst(".*; it has ", "").split(", ", -1));
  }
}
