package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.BOTH;
import static dev.ts2java.runtime.json.JsonChecks.cannotWrite;
import static dev.ts2java.runtime.json.JsonChecks.comesBackAs;
import static dev.ts2java.runtime.json.JsonChecks.messageOf;
import static dev.ts2java.runtime.json.JsonChecks.quoted;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static dev.ts2java.runtime.json.JsonChecks.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.runtime.json.jackson2.Jackson2Module;
import dev.ts2java.runtime.json.jackson3.Jackson3Module;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Jackson's own annotations, where a user puts them on or around generated types. */
public class AnnotationsTest {
  @JsonModel
  public record User(String name, @JsonProperty("pass_word") String password, List<Note> notes) {}

  @JsonModel
  public record Note(String name) {}

  @JsonModel
  public record Team(List<User> users, Object extra) {}

  private static final User ADA = new User("Ada", "s3", List.of(new Note("n")));
  private static final String WHOLE = "{'name':'Ada','pass_word':'s3','notes':[{'name':'n'}]}";
  private static final String PUBLIC = "{'name':'Ada','notes':[{'name':'n'}]}";
  private static final String NO_READING =
      " cannot hide a property when the generated type AnnotationsTest.User is read: hide it in"
          + " writing only, with @JsonIgnoreProperties(value = ..., allowSetters = true), or read"
          + " an Omit<...> of the type";
  private static final String NOT_AT_ALL =
      " does not apply to the generated type AnnotationsTest.User: remove it, and change the"
          + " TypeScript type or map the value to a class of your own";

  public record Ignoring(@JsonIgnoreProperties({"name", "notes"}) User user) {}

  public record Including(@JsonIncludeProperties("notes") List<User> users) {}

  public record WriteOnly(
      @JsonIgnoreProperties(value = "pass_word", allowSetters = true) User user) {}

  public record Tolerant(@JsonIgnoreProperties(ignoreUnknown = true) User user) {}

  @Test
  void aFieldHidesPropertiesOfItsOwnValueOnly() throws Exception {
    writes(new Ignoring(ADA), "{'user':{'pass_word':'s3'}}");
    writes(new Including(List.of(ADA)), "{'users':[{'notes':[{'name':'n'}]}]}");
    comesBackAs(WriteOnly.class, "{'user':" + WHOLE + "}", "{'user':" + PUBLIC + "}");
    roundTrips(Tolerant.class, "{'user':" + WHOLE + "}");
    writes(ADA, WHOLE);
  }

  @Test
  void hidingInReadingFailsByName() {
    cannotRead(
        BOTH,
        Ignoring.class,
        "{'user':{}}",
        "@JsonIgnoreProperties on the property 'user'" + NO_READING);
    cannotRead(
        BOTH,
        Including.class,
        "{'users':[{}]}",
        "@JsonIncludeProperties on the property 'users'" + NO_READING);
    cannotRead(
        mixing(ByName.class),
        Team.class,
        "{}",
        "@JsonIgnoreProperties on AnnotationsTest.ByName" + NO_READING);
  }

  @JsonIgnoreProperties("pass_word")
  interface ByName {}

  interface ByAccessor {
    @JsonIgnore
    String password();
  }

  interface ByGetter {
    @JsonIgnore
    String getPassword();
  }

  interface Inherited extends ByAccessor {}

  interface ByAccess {
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    String password();
  }

  interface Renaming {
    @JsonProperty("login")
    String name();
  }

  @Test
  void aMixInHidesAtAnyDepth() throws Exception {
    for (Class<?> mixIn :
        List.of(ByName.class, ByAccessor.class, ByGetter.class, Inherited.class, ByAccess.class)) {
      for (Jackson jackson : mixing(mixIn)) {
        assertThat(jackson.write(new Team(List.of(ADA), ADA)))
            .isEqualTo(quoted("{'users':[" + PUBLIC + "],'extra':" + PUBLIC + "}"));
      }
    }
    for (Jackson jackson : mixing(ByAccess.class)) {
      assertThat(jackson.read(quoted(WHOLE), User.class)).isEqualTo(ADA);
    }
  }

  @JsonModel(implementation = Account.Impl.class)
  public interface Account {
    String name();

    String token();

    @JsonModel
    record Impl(String name, String token) implements Account {}
  }

  public record OwnAccount(String name, @JsonIgnore String token) implements Account {}

  @Test
  void anOwnImplementationHidesToo() throws Exception {
    writes(new OwnAccount("a", "t"), "{'name':'a'}");
  }

  @Test
  void anyOtherMixInFailsByName() {
    String message = "@JsonProperty on AnnotationsTest.Renaming" + NOT_AT_ALL;
    cannotRead(mixing(Renaming.class), Team.class, "{}", message);
    for (Jackson jackson : mixing(Renaming.class)) {
      assertThat(messageOf(catchThrowable(() -> jackson.write(new Team(List.of(ADA), 1)))))
          .isEqualTo(message);
    }
  }

  @JsonFormat(shape = JsonFormat.Shape.NUMBER)
  interface AsNumber {}

  @Test
  void aMixInOnAnEnumFailsToo() {
    for (Jackson jackson : mixing(ValuesTest.Color.class, AsNumber.class)) {
      assertThat(messageOf(catchThrowable(() -> jackson.write(ValuesTest.Color.RED))))
          .startsWith("@JsonFormat on AnnotationsTest.AsNumber does not apply");
    }
  }

  public record Filtered(@JsonFilter("f") User user) {}

  public record Shaped(@JsonFormat(shape = JsonFormat.Shape.ARRAY) User user) {}

  public static class Merged {
    @JsonMerge public User user;
  }

  @Test
  void anyOtherAnnotationOfAFieldFailsByName() {
    cannotWrite(new Filtered(ADA), "@JsonFilter on the property 'user'" + NOT_AT_ALL);
    cannotWrite(new Shaped(ADA), "@JsonFormat on the property 'user'" + NOT_AT_ALL);
    cannotRead(BOTH, Merged.class, "{'user':{}}", "@JsonMerge on the property 'user'" + NOT_AT_ALL);
  }

  public static class Flat {
    public int id;

    @JsonUnwrapped(prefix = "n_")
    public Note note;

    @JsonUnwrapped public User user;
  }

  @JsonModel(shape = JsonModel.Shape.TUPLE)
  public record Pair(String left, String right) {}

  public static class FlatPair {
    @JsonUnwrapped public Pair pair = new Pair("a", "b");
  }

  @Test
  void unwraps() throws Exception {
    roundTrips(Flat.class, "{'id':1,'n_name':'x'," + WHOLE.substring(1));
    cannotWrite(new FlatPair(), "$: @JsonUnwrapped needs a value that is an object in JSON");
  }

  public record Own(List<Team> teams) {}

  @Test
  void fillsThePath() {
    String json = quoted("{'teams':[{'extra':1,'users':[" + WHOLE + ",{'name':1}]}]}");
    Own broken = new Own(List.of(new Team(List.of(ADA, new User(null, "", List.of())), 1)));
    for (Jackson jackson : BOTH) {
      assertThat(pathOf(catchThrowable(() -> jackson.read(json, Own.class))))
          .isEqualTo("teams 0 users 1 name");
      assertThat(pathOf(catchThrowable(() -> jackson.write(broken))))
          .isEqualTo("teams 0 users 1 name");
    }
  }

  /** Keeps the run on the oldest Jacksons from silently getting others. */
  @Test
  @EnabledIfSystemProperty(named = "jacksons", matches = ".+")
  void runsOnTheJacksonsThatWereAskedFor() {
    assertThat(new ObjectMapper().version() + " " + new JsonMapper().version())
        .isEqualTo(System.getProperty("jacksons"));
  }

  private static String pathOf(Throwable failure) {
    Stream<String> steps =
        failure instanceof JacksonException three
            ? three.getPath().stream().map(it -> step(it.getPropertyName(), it.getIndex()))
            : ((JsonMappingException) failure)
                .getPath().stream().map(it -> step(it.getFieldName(), it.getIndex()));
    return steps.collect(Collectors.joining(" "));
  }

  private static String step(String name, int index) {
    return name == null ? String.valueOf(index) : name;
  }

  private static List<Jackson> mixing(Class<?> mixIn) {
    return mixing(User.class, mixIn);
  }

  private static List<Jackson> mixing(Class<?> target, Class<?> mixIn) {
    return List.of(
        Jackson.of(new ObjectMapper().registerModule(new Jackson2Module()).addMixIn(target, mixIn)),
        Jackson.of(
            JsonMapper.builder().addModule(new Jackson3Module()).addMixIn(target, mixIn).build()));
  }

  private static void cannotRead(List<Jackson> both, Class<?> type, String json, String message) {
    for (Jackson jackson : both) {
      assertThat(messageOf(catchThrowable(() -> jackson.read(quoted(json), type))))
          .isEqualTo(quoted(message));
    }
  }
}
