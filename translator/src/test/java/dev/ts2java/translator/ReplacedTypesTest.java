package dev.ts2java.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mappings and formats, on types in the forms that generators and schema libraries give them. */
class ReplacedTypesTest {
  private static final String SCALARS =
      """
      type Maybe<T> = T | null;
      type Scalars = {
        ID: { input: string; output: string }; String: { input: string; output: string };
        Int: { input: number; output: number }; Moment: { input: any; output: any };
      };
      type A = {
        n: Scalars['Int']['output']; at: Scalars['Moment']['output'];
        seen?: Maybe<Scalars['Moment']['output']>; all: Array<Maybe<Scalars['Moment']['output']>>;
      };
      """;

  private static final String FORMATS =
      """
      interface Named {
        /**
         * Title
         * Format: date-time
         * @description Text
         */
        Moment: string;
      }
      interface A {
        /** Format: int64 */ id: number;
        /** Format: int32 */ age: number | null;
        /** Format: int64 */ text: string;
        /** @description Not a
         * Format: int64 */ size: number;
        all: Named["Moment"][];
      }
      """;

  private static final String BRANDS =
      """
      interface Schema<T> { output: T }
      type Infer<S> = S extends Schema<infer T> ? T : never;
      declare const mark: unique symbol;
      declare function branded<N extends string>(name: N): Schema<string & { [mark]: { [K in N]: true } }>;
      declare function text(): Schema<string>;
      declare function object<P>(parts: P): Schema<{ [K in keyof P]: Infer<P[K]> }>;
      const id = branded("UserId"), mail = text(), money = object({ unit: text() });
      const a = object({ id, other: branded("OrderId"), mail, money });
      type Id = Infer<typeof id>;
      type Mail = Infer<typeof mail>;
      type Money = Infer<typeof money>;
      type A = Infer<typeof a>;
      """;

  @TempDir Path root;
  private List<Diagnostic> said = List.of();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Moment",
        "Scalars.Moment",
        "Scalars.Moment.output",
        "Scalars['Moment']['output']",
        "Scalars[\"Moment\"]"
      })
  void mapsAScalarThatIsAny(String name) throws IOException {
    assertThat(
            components(
                SCALARS,
                options()
                    .set(Option.SCHEMAS, false)
                    .set(Option.MAPPINGS, name + "=java.time.Instant")))
        .isEqualTo("double n, Instant at, Nullish<Instant> seen, List<@Nullable Instant> all");
    assertThat(said).isEmpty();
  }

  @Test
  void readsBothFormsOfScalars() throws IOException {
    String older =
        SCALARS.replaceAll("\\{ input: (\\w+); output: \\w+ }", "$1").replace("['output']", "");

    for (String source : List.of(SCALARS, older)) {
      assertThat(
              components(
                  source,
                  options()
                      .set(Option.SCHEMAS, true)
                      .set(Option.MAPPINGS, "Scalars.Moment=java.time.Instant")))
          .isEqualTo("int n, Instant at, Nullish<Instant> seen, List<@Nullable Instant> all");
    }
  }

  @Test
  void readsFormatsOnlyWhereAsked() throws IOException {
    String plain = "double id, @Nullable Double age, String text, double size, List<String> all";

    assertThat(components(FORMATS, options().set(Option.SCHEMAS, true)))
        .isEqualTo(
            "long id, @Nullable Integer age, String text, double size, List<OffsetDateTime> all");
    assertThat(said).isEmpty();
    assertThat(components(FORMATS, options().set(Option.SCHEMAS, false))).isEqualTo(plain);
    assertThat(said).isEmpty();
    assertThat(components(FORMATS, options())).isEqualTo(plain);
    assertThat(said)
        .singleElement()
        .asString()
        .contains("TJ3300", "'Format: int64', 'Format: int32', 'Format: date-time'.", "--schemas");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Id", "UserId"})
  void mapsABrandByItsAliasOrItsName(String name) throws IOException {
    assertThat(
            components(
                BRANDS,
                options()
                    .set(Option.MAPPINGS, name + "=java.util.UUID")
                    .set(Option.MAPPINGS, "Money=my.Cash")))
        .isEqualTo("UUID id, String other, String mail, @JsonForeign Cash money");
    assertThat(said).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mail", "Date", "Schema.output"})
  void warnsOfAMappingWithoutEffect(String name) throws IOException {
    components(BRANDS, options().set(Option.MAPPINGS, name + "=java.net.URI"));

    assertThat(said)
        .singleElement()
        .asString()
        .contains("TJ6007", "The mapping of '" + name + "' has no effect");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "type Kind = 'Mai';"})
  void refusesANameThatIsNoTypeAndNoBrand(String more) throws IOException {
    Files.writeString(root.resolve("a.ts"), BRANDS + more);

    assertThat(
            Ts2Java.translate(options().set(Option.MAPPINGS, "Mai=java.net.URI").build())
                .diagnostics())
        .anySatisfy(it -> assertThat(it.toString()).contains("TJ6003", "Did you mean 'Mail'?"));
  }

  private Options.Builder options() {
    return Options.builder(List.of(root.resolve("a.ts")), root.resolve("out"), "demo")
        .set(Option.ROOTS, "A");
  }

  /** Those of the record {@code A}, on one line. */
  private String components(String source, Options.Builder options) throws IOException {
    Files.writeString(root.resolve("a.ts"), source);
    said = Ts2Java.translate(options.build()).diagnostics();
    return Files.readString(root.resolve("out/demo/A.java"))
        .replaceAll("\\s+", " ")
        .replaceFirst(".*? record A\\( ?(.*?)\\) \\{.*", "$1");
  }
}
