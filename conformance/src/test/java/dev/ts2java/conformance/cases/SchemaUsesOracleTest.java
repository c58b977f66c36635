package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.checks.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a user meets with zod installed: the example, the options, and what is refused. */
@Tag("oracle")
class SchemaUsesOracleTest {
  private static final Path HOME = Path.of("target", "oracle", "uses").toAbsolutePath();
  private static final String ZOD = "import { z } from \"zod\";\n";

  private static final String USER =
      ZOD
          + """
          export const UserId = z.uuid().brand<"UserId">();
          export const UserSchema = z.object({
            id: UserId,
            name: z.string().trim().min(2).max(50),
            age: z.int().min(0).default(18).describe("In years"),
            tags: z.array(z.string().min(1)).max(3).nullish(),
          });
          export type User = z.infer<typeof UserSchema>;
          """;

  private static Translation translated(String name, String model, String... flags) {
    return Translation.of(HOME.resolve(name), name, Map.of("model.ts", model), List.of(flags));
  }

  private static List<String> firstLines(Translation translation) {
    return translation.diagnostics().stream().map(it -> it.lines().findFirst().orElse("")).toList();
  }

  @Test
  void theExampleIsTheGuidesJavaAndReadsAsZodParses() throws Exception {
    Translation signup =
        Translation.of(
            HOME.resolve("signup"),
            "signup",
            Map.of("schemas.ts", Files.readString(Path.of("../examples/signup/schemas.ts"))),
            List.of("--verify"));
    assertThat(signup.diagnostics()).isEmpty();
    String shown =
        Files.readString(Path.of("../docs/schemas.md"))
            .split("```java\n", -1)[1]
            .replaceFirst("(?s)\n```.*", "");
    assertThat(signup.sources().get("signup/Schemas.java")).contains(shown);

    SortedMap<String, String> sources = new TreeMap<>(signup.sources());
    sources.put(
        "signup/Usage.java",
        """
        package signup;

        public final class Usage {
          private Usage() {}

          public static String run() {
            Signup built =
                Signup.builder().email("a@b.co").username("root").password("p").confirm("p").build();
            return built.plan() + " " + Schemas.SIGNUP_SCHEMA.check(built);
          }
        }
        """);
    Compiled compiled = Compiled.of("signup", sources);
    assertThat(compiled.load("signup.Usage").getMethod("run").invoke(null))
        .isEqualTo("FREE [$.username: That name is taken, $.password: Use at least 10 characters]");

    Class<?> type = compiled.load("signup.Signup");
    String passwords = "\"password\": \"0123456789\", \"confirm\": \"0123456789\"";
    new Jacksons()
        .assertWritesBack(
            type,
            "{\"email\": \"Ada@Example.com\", \"username\": \" ada \", " + passwords + "}",
            "{\"email\": \"ada@example.com\", \"username\": \"ada\", \"plan\": \"free\", "
                + passwords
                + "}");
    assertThat(
            new Jacksons()
                .refusal(
                    type,
                    "{\"email\": \"ada\", \"username\": \"ada\", \"password\": \"x\", \"confirm\": \"y\"}"))
        .isEqualTo(
            """
            $.email: Enter an email address
            $.password: Use at least 10 characters
            $.confirm: The passwords differ""");
  }

  @ParameterizedTest
  @CsvSource({"typesonly, --types-only", "rooted, --root=User"})
  void whereTheReleaseGaveJavaItsSignaturesStayWithOneWarning(String name, String flag) {
    Translation plain = translated(name, USER, flag);
    assertThat(plain.sources().get(name + "/User.java"))
        .contains("double age")
        .doesNotContain("@ParsedBy");
    assertThat(firstLines(plain)).singleElement().asString().contains("TJ3300", "UserSchema");

    Translation read = translated(name, USER, flag, "--schemas");
    assertThat(read.sources().get(name + "/User.java")).contains("long age", "@ParsedBy");
    assertThat(read.diagnostics()).isEmpty();
  }

  @Test
  void aSchemaThatOnlyATypeLeadsToIsReadOnRequest() {
    translated("shared", USER);
    String page =
        "import type { User } from \"../shared/model\"; export interface Page { users: User[] }";
    Translation plain = translated("page", page);
    assertThat(plain.sources().get("page/User.java")).contains("double age");
    assertThat(firstLines(plain)).singleElement().asString().contains("TJ3300");

    assertThat(translated("page", page, "--schemas").sources().get("page/User.java"))
        .contains("long age", "@ParsedBy");
  }

  @Test
  void validationHasTheLimitsThatHoldForTheParsedValueAndABrandCanBeMapped() {
    Translation java = translated("limits", USER, "--validation", "--map=UserId=java.util.UUID");
    assertThat(java.diagnostics()).isEmpty();
    assertThat(java.sources().get("limits/User.java"))
        .contains(
            """
            public record User(
                UUID id,
                @Size(min = 2, max = 50) String name,
                @Min(0) long age,
                Nullish<@Size(max = 3) List<@Size(min = 1) String>> tags) {
            """);
    String trimmedLater = ZOD + "export const Note = z.object({ text: z.string().min(2).trim() });";
    assertThat(translated("limits", trimmedLater, "--validation").sources().get("limits/Note.java"))
        .contains("public record Note(String text)");
  }

  @Test
  void aNewMemberOfAUnionRenamesNoOther() {
    String union =
        ZOD
            + """
            export const PaymentSchema = z.discriminatedUnion("kind", [%s
              z.object({ kind: z.literal("card"), amount: z.int() }),
              z.object({ kind: z.literal("cash"), amount: z.number() }),
            ]);
            """;
    for (String first : List.of("", "z.object({ kind: z.literal(\"fee\") }),")) {
      assertThat(translated("union", union.formatted(first)).sources().get("union/Payment.java"))
          .contains("record Card(long amount)", "record Cash(double amount)");
    }
  }

  @Test
  void aRuleThatCannotBeTranslatedIsAnErrorAtItsPlaceOrAWarningToKeepGoing() {
    String model =
        ZOD
            + """
            export const Account = z.object({
              mail: z.email().refine(async (it) => it !== ""),
              name: z.string().max(Math.random()),
            });
            """;
    Translation refused = translated("refused", model);
    assertThat(refused.sources()).isEmpty();
    assertThat(firstLines(refused))
        .containsExactly(
            "model.ts:3:19: error TJ3310: An asynchronous rule cannot be translated. Reading JSON"
                + " cannot wait. Take the rule out of the schema, and call it after parsing.",
            "model.ts:4:24: error TJ3310: 'Math.random()', a number that is only known when the"
                + " program runs, cannot be translated. Build it from literals, constants, and"
                + " functions that only build schemas.");

    Translation kept = translated("refused", model, "--keep-going");
    assertThat(firstLines(kept)).hasSize(2).allMatch(it -> it.contains("warning TJ3311"));
    assertThat(kept.sources().get("refused/Model.java"))
        .contains(".field(\"mail\", z.string().format(\"email\"))");
  }

  @Test
  void aSchemaWithoutAnEndIsRefused() {
    String model =
        ZOD
            + """
            const tree = (leaf: z.ZodType): z.ZodType =>
              z.lazy(() => z.object({ leaf, children: z.array(tree(leaf)) }));
            export const Tree = tree(z.string());
            """;
    assertThat(firstLines(translated("endless", model)))
        .singleElement()
        .asString()
        .contains("model.ts:3:", "A schema that builds itself anew at each level");
  }

  @Test
  void manySchemasFitInAClass() throws IOException {
    StringBuilder model = new StringBuilder(ZOD);
    for (int i = 0; i < 120; i++) {
      model.append("export const Row").append(i).append(" = z.object({");
      for (int field = 0; field < 30; field++) {
        model.append(" f").append(field).append(": z.string().trim().min(1).max(300),");
      }
      model.append(" });\n");
    }
    Translation java = translated("many", model.toString());
    assertThat(Compiled.of("many", java.sources()).load("many.Row119").getRecordComponents())
        .hasSize(30);
  }

  static Stream<Example> examples() throws IOException {
    return Example.all().stream().filter(Example::needsPackages);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleOfTheDiagnosticsPageGivesItsCode(Example example) throws IOException {
    Path folder = HOME.resolve(example.code());
    Folders.replace(folder, Map.of());
    assertThat(example.outputIn(folder))
        .as("%s", example)
        .contains(example.severity() + " " + example.code() + ": ");
  }
}
