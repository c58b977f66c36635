package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The options together, and what the recorded cases {@code option-*} cannot show. */
class ModelOptionsTest {
  private final Jacksons jacksons = new Jacksons();
  private final ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();

  @Test
  void everyCaseVerifiesAndRoundTripsWithAllAtOnce() throws IOException {
    Map<Case, Translation> all =
        translateAll(
            "all",
            "--getters",
            "--validation",
            "--lenient",
            "--unknown-properties=keep",
            "--layout=folders");
    Compiled compiled = Compiled.of("options-all", sourcesOf(all));

    assertThat(NullnessChecker.findings(sourcesOf(all))).isEmpty();
    assertRoundTrips(all, compiled);
  }

  @Test
  void everyCaseRoundTripsWhereUndeclaredPropertiesAreRefused() throws IOException {
    Map<Case, Translation> all =
        translateAll(
            "closed", "--unknown-properties=refuse", "--validation", "--optionals=nullable");

    assertRoundTrips(all, Compiled.of("options-closed", sourcesOf(all)));
  }

  @Test
  void everyCaseCompilesWithoutJackson() throws IOException {
    Map<String, String> sources = sourcesOf(translateAll("plain", "--no-jackson", "--getters"));

    Compiled.of("options-plain", sources, jar -> !jar.toString().contains("jackson"));
    assertThat(sources.values()).isNotEmpty().noneMatch(it -> it.contains("runtime.json"));
  }

  @Test
  void refusesAnUndeclaredPropertyByItsPath() throws IOException {
    Class<?> type =
        load(
            "refusing",
            "export interface A { b: { c?: 1 }[]; d?: { [key: `x-${string}`]: 1; e?: 1 } }",
            "--unknown-properties=refuse");

    jacksons.assertWritesBack(type, "{\"b\":[],\"d\":{\"x-a\":1}}", "{\"b\":[],\"d\":{\"x-a\":1}}");
    assertThat(jacksons.refusal(type, "{\"b\":[{\"cc\":1}]}"))
        .isEqualTo("$.b[0].cc: expected no such property, found 1");
    assertThat(jacksons.refusal(type, "{\"b\":[],\"d\":{\"y\":1}}"))
        .isEqualTo("$.d.y: expected no such property, found 1");
  }

  @Test
  void aUnionPrefersTheMemberThatNeedsNoFavours() throws IOException {
    Class<?> type =
        load(
            "favours",
            """
            export type A = Brief | Full | Round | Box | Unset | Cleared;
            interface Brief { id: string }
            interface Full { id: string; name: string }
            interface Round { kind: "dot" | "ring"; size?: number }
            interface Box { kind: "box" }
            interface Unset { at: number; to?: string }
            interface Cleared { at: number; to: null }
            """,
            "--lenient",
            "--unknown-properties=keep");

    assertThat(mapper.readValue("{\"id\":\"\",\"name\":\"\",\"x\":1}", type).getClass())
        .hasToString("class favours.Full");
    assertThat(mapper.readValue("{\"kind\":\"box\",\"size\":1}", type).getClass())
        .hasToString("class favours.Box");
    assertThat(mapper.readValue("{\"kind\":\"star\"}", type).getClass())
        .hasToString("class favours.Round");
    assertThat(mapper.readValue("{\"at\":1,\"to\":null}", type).getClass())
        .hasToString("class favours.Cleared");
  }

  @Test
  void anOpenEnumReadsAsItsConstantsAndIsAKeyByItsValue() throws Exception {
    Class<?> type = load("openkeys", "export type A = 'on' | 'off'", "--lenient");
    String json = "{\"on\":1,\"idle\":2}";
    JsonMapper three = JsonMapper.builder().findAndAddModules().build();

    assertThat(mapper.readValue("\"on\"", type)).isSameAs(type.getField("ON").get(null));
    Object map =
        mapper.readValue(
            json, mapper.getTypeFactory().constructMapType(Map.class, type, Integer.class));
    assertThat(mapper.writeValueAsString(map)).isEqualTo(json);
    assertThat(three.writeValueAsString(map)).isEqualTo(json);
    assertThat(
            three.<Object>readValue(
                json, three.getTypeFactory().constructMapType(Map.class, type, Integer.class)))
        .isEqualTo(map);
  }

  @Test
  void keepsUndeclaredPropertiesAtTheLimitOfAConstructor() throws IOException {
    String wide =
        IntStream.range(0, 254).mapToObj(i -> "p" + i + "?: string;").collect(Collectors.joining());
    Class<?> type =
        load(
            "widekept",
            "export interface Base {"
                + wide
                + "} export interface A extends Base {\n/** @maxLength 1 */ p0: string }",
            "--unknown-properties=keep",
            "--validation");

    jacksons.assertWritesBack(type, "{\"p0\":\"a\",\"x\":1}", "{\"p0\":\"a\",\"x\":1}");
    assertThat(violations(type, "{\"p0\":\"ab\"}")).containsExactly("p0 Size");
  }

  @Test
  void leavesAClassOfTheUsersToTheMapper() throws IOException {
    Translation translation =
        Translation.of(
            "foreign",
            Map.of(
                "a.ts",
                "type Money = { cents: number }; export interface A { sum: Money | null; all?: Money[] }"),
            List.of("--map=Money=bank.Units.Money", "--verify"));
    Map<String, String> sources = translation.sources();
    sources.put(
        "bank/Units.java",
        """
        package bank;
        public interface Units {
          record Money(long cents) {
            public Money {
              if (cents < 0) throw new IllegalArgumentException("no debts");
            }
          }
        }
        """);
    Class<?> type = Compiled.of("foreign", sources).load("foreign.A");
    String json = "{\"sum\":null,\"all\":[{\"cents\":5}]}";

    assertThat(translation.diagnostics()).isEmpty();
    assertThat(mapper.readValue(json, type))
        .hasToString("A[sum=null, all=Optional[[Money[cents=5]]]]");
    jacksons.assertWritesBack(type, json, json);
    assertThat(jacksons.refusal(type, "{\"sum\":{\"cents\":-1}}"))
        .startsWith("$.sum: ")
        .endsWith("no debts");
  }

  @Test
  void keepsEveryDigitOfADecimal() throws IOException {
    Class<?> type =
        load("digits", "export interface A { n: number }", "--map=A.n=java.math.BigDecimal");
    String json = "{\"n\":12345678901234567890.10}";

    assertThat(mapper.writeValueAsString(mapper.readValue(json, type))).isEqualTo(json);
  }

  @Test
  void aValidatorFindsWhatBreaksTheTags() throws IOException {
    Translation translation =
        new Case(Path.of("src/test/cases/option-validation"))
            .translate("validated", List.of("--getters"));
    Class<?> type = Compiled.of("validated", translation.sources()).load("validated.Signup");

    assertThat(
            violations(
                type,
                """
            {"name":"Ada","email":null,"age":18,"tags":["ab"],"address":{"zip":"12345","street":"No. 5 Lane"}}
            """))
        .isEmpty();
    assertThat(
            violations(
                type,
                """
            {"name":"A","nickname":"Four","email":"none","age":150,"tags":["a","bb","cc"],
             "address":{"zip":"123456","street":"Lane"},"payment":[{"amount":0.4}]}
            """))
        .containsExactly(
            "address.street Pattern",
            "address.zip Pattern",
            "age DecimalMax",
            "email Email",
            "name Size",
            "nickname Size",
            "payment.value[0].amount DecimalMin",
            "tags Size",
            "tags[0].<list element> Size");
  }

  @Test
  void codeRunsTheSameUnderTheOptionsThatItTakes() throws Exception {
    Map<String, String> files =
        Map.of(
            "main.ts",
            """
            import { Dog, older, type Pet } from "./zoo/pets/dog";
            import { count } from "./zoo/count";
            const pet: Pet = { pet_name: "Rex", age: 3, mood: "calm" };
            pet.age = count([pet, new Dog("Bo")]).total;
            console.log(pet, older(pet), new Dog("Bo"), new Dog("Al").getAge());
            console.log(JSON.stringify(pet), Object.keys(new Dog("Bo")));
            """,
            "zoo/count.ts",
            "export function count(all: { pet_name: string }[]) { return { total: all.length }; }",
            "zoo/pets/dog.ts",
            """
            export interface Named { pet_name: string }
            export interface Pet { pet_name: string; /** @minimum 0 */ age: number; mood: "calm" | "wild" }
            export class Dog implements Named, Pet {
              age = 1;
              mood: "calm" | "wild" = "wild";
              constructor(public pet_name: string) {}
              getAge(): string { return `${this.age} years`; }
            }
            export const older = (pet: Pet): Pet => ({ ...pet, age: pet.age + 1, mood: "wild" });
            """);
    Programs programs = new Programs("options-code");
    programs.add("usual", files);
    programs.add(
        "chosen",
        files,
        "--getters",
        "--validation",
        "--layout=folders",
        "--rename=Pet=Animal",
        "--rename=Pet.pet_name=called",
        "--rename=Pet.mood.wild=FERAL",
        "--rename=Count=Census");

    assertThat(programs.output("chosen"))
        .contains("pet_name: 'Rex'")
        .isEqualTo(programs.output("usual"));
    assertThat(programs.sources("chosen")).containsKey("chosen/zoo/Census.java");
    assertThat(programs.sources("chosen").get("chosen/zoo/pets/Animal.java"))
        .contains("String getCalled()", "@DecimalMin(\"0\")");
    assertThat(programs.findings()).isEmpty();
  }

  private List<String> violations(Class<?> type, String json) throws IOException {
    try (ValidatorFactory factory =
        Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()) {
      return factory.getValidator().<Object>validate(mapper.readValue(json, type)).stream()
          .map(
              it ->
                  it.getPropertyPath()
                      + " "
                      + it.getConstraintDescriptor()
                          .getAnnotation()
                          .annotationType()
                          .getSimpleName())
          .sorted()
          .toList();
    }
  }

  private static Class<?> load(String packageName, String model, String... flags)
      throws IOException {
    Translation translation = Translation.of(packageName, Map.of("a.ts", model), List.of(flags));
    assertThat(translation.diagnostics()).isEmpty();
    return Compiled.of(packageName, translation.sources()).load(packageName + ".A");
  }

  /** Not the case whose own options would contradict these. */
  private static Map<Case, Translation> translateAll(String prefix, String... flags)
      throws IOException {
    Map<Case, Translation> all = new LinkedHashMap<>();
    for (Case it : Case.all()) {
      if (!it.toString().equals("option-lenient")) {
        List<String> more = Stream.concat(Stream.of("--types-only"), Stream.of(flags)).toList();
        Translation translation = it.translate(prefix + "." + it.packageName(), more);
        assertThat(translation.files())
            .as("%s after %s", it, translation.diagnostics())
            .isNotEmpty();
        all.put(it, translation);
      }
    }
    return all;
  }

  private static Map<String, String> sourcesOf(Map<Case, Translation> all) {
    Map<String, String> sources = new TreeMap<>();
    all.values().forEach(it -> sources.putAll(it.sources()));
    return sources;
  }

  private void assertRoundTrips(Map<Case, Translation> all, Compiled compiled) throws IOException {
    for (Map.Entry<Case, Translation> it : all.entrySet()) {
      for (Sample sample : Sample.parse(Files.readString(it.getKey().values()))) {
        if (sample.verb().equals("keep")) {
          jacksons.assertWritesBack(
              compiled.load(it.getValue().javaName(sample.type())), sample.json(), sample.json());
        }
      }
    }
  }
}
