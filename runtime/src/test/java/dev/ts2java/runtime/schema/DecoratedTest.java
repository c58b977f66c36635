package dev.ts2java.runtime.schema;

import static dev.ts2java.runtime.json.JsonChecks.comesBackAs;
import static dev.ts2java.runtime.json.JsonChecks.quoted;
import static dev.ts2java.runtime.json.JsonChecks.reads;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.json.JsonModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What Java adds to a decorated class. {@code DecoratorsOracleTest} holds it to the libraries. */
public final class DecoratedTest {
  private static final Decorators with = Decorators.none();

  @JsonModel(unwritten = "password")
  @ParsedBy(in = DecoratedTest.class, field = "USER")
  public record User(
      String name,
      long level,
      String password,
      Nullish<List<User>> friends,
      Optional<String> note) {}

  static final Schema<User> USER =
      Decorated.named("User")
          .field(
              "name",
              with.expose("user_name")
                  .isString()
                  .minLength(2)
                  .message("$target.$property: $value is under $constraint1"))
          .field(
              "level",
              with.typeNumber().transform(it -> Js.number(it) + 1).isInt().max(9).initially(0))
          .field("password", with.initially(""))
          .field("hash", with.exclude())
          .field(
              "friends", with.type(() -> DecoratedTest.USER).isOptional().validateNested().each())
          .field("note", with)
          .as(User.class);

  @JsonModel(closed = true)
  public record Closed(String text) {}

  private static List<String> issues(Schema<?> schema, String json) {
    return schema.safeParse(Json.parse(quoted(json))).issues().stream()
        .map(Issue::toString)
        .toList();
  }

  private static User user(String name, long level) {
    return new User(name, level, "", Nullish.absent(), Optional.empty());
  }

  @Test
  void readsUnderTheExposedNameAndNeverWritesWhatIsExcluded() throws Exception {
    String json = "{'user_name':'Ada','level':'2','password':'p','hash':'h'}";
    reads(User.class, json, new User("Ada", 3, "p", Nullish.absent(), Optional.empty()));
    comesBackAs(User.class, json, "{'name':'Ada','level':3}");
  }

  @Test
  void anInitializerIsNotTransformedAndIsTheBuildersDefault() throws Exception {
    reads(User.class, "{'user_name':'Ada'}", user("Ada", 0));
    assertThat(USER.<Long>defaultOf("level")).isZero();
  }

  @Test
  void listsEveryIssueWithItsPath() {
    assertThat(issues(USER, "{'user_name':'A','friends':[{'user_name':'Bo','level':9.5},7]}"))
        .containsExactly(
            "$.name: User.name: A is under 2",
            "$.friends[0].level: level must not be greater than 9",
            "$.friends[0].level: level must be an integer number",
            "$.friends[1]: each value in nested property friends must be either object or array");
    assertThat(issues(USER, "[]"))
        .containsExactly("$: an unknown value was passed to the validate function");
  }

  @Test
  void followsTheTypesWhereTheDecoratorsSayLess() {
    assertThat(
            issues(
                USER,
                "{'user_name':'Ada','password':1,'friends':[{'user_name':'Bo','note':null}]}"))
        .containsExactly(
            "$.password: Java cannot hold this value: expected a string, found 1",
            "$.friends[0].note: Java cannot hold this value: expected a value or no property, found null");
  }

  @Test
  void checksABuiltValueWithoutItsTransforms() {
    assertThat(USER.check(user("Ada", 9))).isEmpty();
    assertThat(
            USER.check(
                new User("Ada", 1, "", Nullish.of(List.of(user("Bo", 10))), Optional.empty())))
        .map(Issue::toString)
        .containsExactly("$.friends[0].level: level must not be greater than 9");
  }

  @Test
  void aClosedClassRefusesUndeclaredProperties() {
    assertThat(
            issues(
                Decorated.named("Closed").field("text", with).as(Closed.class),
                "{'text':'','more':1}"))
        .containsExactly("$.more: property more should not exist");
  }

  @Test
  void aValueThatContainsItselfIsRefused() {
    List<Object> friends = new ArrayList<>();
    friends.add(new HashMap<>(Map.of("user_name", "Ada", "friends", friends)));
    assertThat(USER.safeParse(friends.get(0)).issues())
        .singleElement()
        .extracting(Issue::message)
        .asString()
        .contains("nested");
  }

  @Test
  void anOptionThatHasNoMeaningIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> with.isEmail(Map.of("allow_display_name", true)))
        .withMessageContaining("allow_display_name");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> with.isOptional().each())
        .withMessage("each() must follow a constraint");
  }
}
