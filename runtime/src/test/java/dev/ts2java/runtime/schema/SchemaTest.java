package dev.ts2java.runtime.schema;

import static dev.ts2java.runtime.json.JsonChecks.quoted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.json.JsonModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a schema offers beyond the verdicts that {@link RecordedSchemasTest} replays. */
public final class SchemaTest {
  private static final Library z = Library.zod();
  private static final Library v = Library.valibot();

  @JsonModel
  public record Account(String name, long cents, long level, List<String> tags) {}

  @JsonModel
  public record SignUp(long age, String password, String again) {}

  private static final Schema<Account> ACCOUNT =
      z.object()
          .field("name", z.string().minLength(2).withDefault(""))
          .field(
              "cents", z.string().transform(String.class, Double::valueOf).pipe(z.number().min(0)))
          .field("level", z.number().max(3).fallback(1))
          .field("tags", z.array(z.string()).withDefault(Library.json("[\"new\"]")))
          .as(Account.class);

  private static Object json(String text) {
    return Json.parse(quoted(text));
  }

  private static List<String> issues(Rules rules, Object value) {
    return rules.as(Object.class).safeParse(value).issues().stream().map(Issue::toString).toList();
  }

  @Test
  void givesAResultWithOneSide() {
    ParseResult<String> good = z.string().as(String.class).safeParse("a");
    assertThat(List.of(good.success(), good.data(), good.failure(), good.issues()))
        .containsExactly(true, "a", Optional.empty(), List.of());
    assertThatIllegalStateException().isThrownBy(good::error);
    ParseResult<String> bad = v.string().as(String.class).safeParse(1);
    assertThat(bad.error().toString())
        .isEqualTo("ValiError: $: Invalid type: Expected string but received 1");
    assertThatIllegalStateException().isThrownBy(bad::data).withCause(bad.error());
  }

  @Test
  void checksABuiltValueByTheRulesOfTheOutput() {
    assertThat(ACCOUNT.check(new Account("", 5, 3, List.of()))).isEmpty();
    assertThat(ACCOUNT.check(new Account("a", -5, 4, List.of())))
        .map(Issue::toString)
        .containsExactly(
            "$.name: Too small: expected string to have >=2 characters",
            "$.cents: Too small: expected number to be >=0",
            "$.level: Too big: expected number to be <=3");
  }

  @Test
  void givesFreshDefaultsOfTheAccessorsTypes() {
    assertThat(ACCOUNT.<Long>defaultOf("level")).isEqualTo(1L);
    ACCOUNT.<List<String>>defaultOf("tags").clear();
    assertThat(ACCOUNT.<List<String>>defaultOf("tags")).containsExactly("new");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ACCOUNT.defaultOf("cents"))
        .withMessage("There is no property cents with a default");
    Library box = Library.typeBox();
    Schema<Account> noted =
        box.object().field("level", box.number().withDefault(2)).as(Account.class);
    assertThat(noted.<Long>defaultOf("level")).isEqualTo(2L);
  }

  @Test
  void computesADefaultEachTime() {
    AtomicInteger next = new AtomicInteger();
    Schema<Long> id =
        z.number().withDefault(Library.computed(next::incrementAndGet)).as(Long.class);
    assertThat(List.of(id.parse(Library.UNDEFINED), id.parse(Optional.empty())))
        .containsExactly(1L, 2L);
  }

  @Test
  void handsCallbacksNullAndUndefinedAsTheirTypesCan() {
    List<Object> seen = new ArrayList<>();
    z.unknown()
        .refine(String.class, seen::add)
        .refine(new TypeOf<Optional<String>>() {}, seen::add)
        .refine(Object.class, seen::add)
        .as(Object.class)
        .parse(Library.UNDEFINED);
    z.unknown()
        .refine(new TypeOf<List<Long>>() {}, seen::add)
        .as(Object.class)
        .parse(json("[1,null]"));
    assertThat(seen).containsExactly(null, Optional.empty(), Js.UNDEFINED, Arrays.asList(1L, null));
  }

  @Test
  void ignoresTheResultOfATransformThatGaveUp() {
    Library three = Library.zod3();
    Rules rules =
        three
            .string()
            .transformChecking(
                String.class,
                (text, issues) -> {
                  issues.add("Not a number");
                  return null;
                })
            .refine(Double.class, number -> number > 0);
    assertThat(issues(rules, "x")).containsExactly("$: Not a number");
  }

  @Test
  void runsAPartialCheckBesideOtherIssues() {
    Rules signUp =
        v.object()
            .field("age", v.number())
            .field("password", v.string())
            .field("again", v.string())
            .refine(SignUp.class, it -> it.password().equals(it.again()))
            .partial(List.of(List.of("password"), List.of("again")))
            .message("Differs")
            .path("again");
    assertThat(issues(signUp, json("{'age':'x','password':'a','again':'b'}")))
        .containsExactly(
            "$.age: Invalid type: Expected number but received \"x\"", "$.again: Differs");
    assertThat(issues(signUp, json("{'age':1,'password':1,'again':'b'}")))
        .containsExactly("$.password: Invalid type: Expected string but received 1");
  }

  @Test
  void wordsAnIssueByAFunction() {
    Rules name = z.string().message(issue -> Js.isUndefined(issue.input()) ? "Missing" : null);
    assertThat(issues(name, Library.UNDEFINED)).containsExactly("$: Missing");
    assertThat(issues(name, 1))
        .containsExactly("$: Invalid input: expected string, received number");
  }

  @Test
  void triesNestedUnionsOnceForEachValue() {
    AtomicInteger calls = new AtomicInteger();
    Rules rules = z.number().refine(Double.class, it -> calls.incrementAndGet() > 0);
    Object value = 1;
    for (int depth = 0; depth < 12; depth++) {
      Rules inner = z.object().field("next", rules);
      rules = z.union(inner.field("a", z.string()), inner.field("b", z.string()));
      value = Map.of("next", value, "b", "b");
    }
    assertThat(issues(rules, value)).isEmpty();
    assertThat(calls).hasValue(2);
  }

  private static final Rules NESTED = z.array(z.lazy(() -> SchemaTest.NESTED));

  @Test
  void refusesAValueThatContainsItself() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    assertThat(issues(NESTED, cycle))
        .containsExactly(
            "$: Java cannot hold this value: nested more than 500 levels deep, or it contains itself");
  }

  @Test
  void refusesRulesThatMakeNoSense() {
    assertThatThrownBy(() -> z.string().format("isoDate"))
        .hasMessageStartingWith("zod has no format isoDate; it has email, url, ");
    assertThatThrownBy(() -> z.string().format("time", Map.of("offset", true)))
        .hasMessage("The format time of zod has no option offset; it has [precision]");
    assertThatThrownBy(() -> z.string().format("uuid", Map.of("version", "v9")))
        .hasMessage("The option version of the format uuid cannot be v9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> z.string().field("a", z.string()))
        .withMessage("field() does not apply to these rules");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          email         | "a b"@[127.0.0.1]            | a..b@example.org
          uri           | https://u@[::1]:80/a%20?b#c  | //example.org/a
          uri           | urn:isbn:0451450523          | http://example.org/a b
          uri-reference | ../a?b                       | 1:a
          date-time     | 1998-12-31t15:59:60.1-08:00  | 1998-12-31T23:58:60Z
          time          | 08:30:06z                    | 08:30:06
          date          | 2024-02-29                   | 2023-02-29
          duration      | P1DT2H                       | PT0.5S
          hostname      | a-b.example                  | -a.example
          ipv6          | ::ffff:1.2.3.4               | 1::2::3
          json-pointer  | /a~1b/0                      | /a~2
          """)
  void holdsTypeBoxFormatsToTheirRfcs(String format, String good, String bad) {
    Schema<String> schema = Library.typeBox().string().format(format).as(String.class);
    assertThat(List.of(schema.accepts(good), schema.accepts(bad))).containsExactly(true, false);
  }
}
