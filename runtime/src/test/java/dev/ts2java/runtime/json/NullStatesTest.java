package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.cannotWrite;
import static dev.ts2java.runtime.json.JsonChecks.reads;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static dev.ts2java.runtime.json.JsonChecks.same;
import static dev.ts2java.runtime.json.JsonChecks.writes;

import dev.ts2java.runtime.Nullish;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class NullStatesTest {
  @JsonModel
  public record Box<T>(T v) {}

  @JsonModel
  public record OrNull<T>(@Nullable T v) {}

  @JsonModel
  public record Stripped<T>(@NonNull T v) {}

  @JsonModel
  public record Previous<T>(@JsonNullIfArgument Nullish<@NonNull T> v) {}

  /** Each component is a type under test, of which the others are left out. */
  @JsonModel
  public record Uses(
      Optional<Box<String>> plain,
      Optional<Box<@Nullable String>> nullable,
      Optional<Box<Optional<String>>> optional,
      Optional<Box<Nullish<String>>> nullish,
      Optional<Box<@JsonOptional @Nullable String>> bareOptional,
      Optional<Box<Optional<Optional<String>>>> twice,
      Optional<Box<Optional<Nullish<String>>>> optionalNullish,
      Optional<OrNull<Optional<String>>> nullableOptional,
      Optional<Stripped<@Nullable String>> stripped,
      Optional<Previous<String>> previous,
      Optional<Previous<@Nullable String>> previousNullable,
      Optional<Previous<Nullish<String>>> previousNullish) {}

  @ParameterizedTest
  @CsvSource({
    "plain, false, false",
    "nullable, true, false",
    "optional, false, true",
    "nullish, true, true",
    "bareOptional, false, true",
    "twice, false, true",
    "optionalNullish, true, true",
    "nullableOptional, true, true",
    "stripped, false, false",
    "previous, false, true",
    "previousNullable, true, true",
    "previousNullish, true, true"
  })
  void eachStateAdmitsItsKindsOfNothing(String use, boolean admitsNull, boolean admitsAbsence)
      throws Exception {
    String json = "{'" + use + "':{PROPERTY}}";
    String refusal =
        "$." + use + ".v: expected a string" + (admitsNull ? " or null" : "") + ", found ";
    roundTrips(Uses.class, json.replace("PROPERTY", "'v':'a'"));
    refuses(Uses.class, json.replace("PROPERTY", "'v':1"), refusal + "1");
    if (admitsNull) {
      roundTrips(Uses.class, json.replace("PROPERTY", "'v':null"));
    } else {
      refuses(Uses.class, json.replace("PROPERTY", "'v':null"), refusal + "null");
    }
    if (admitsAbsence) {
      roundTrips(Uses.class, json.replace("PROPERTY", ""));
    } else {
      refuses(Uses.class, json.replace("PROPERTY", ""), refusal + "nothing");
    }
  }

  @JsonModel
  public record User(
      @Nullable String email,
      Optional<String> nickname,
      Nullish<String> phone,
      @JsonOptional @Nullable String title) {}

  @Test
  void javaSeesTheState() throws Exception {
    same(User.class, "{'email':null}", new User(null, Optional.empty(), Nullish.absent(), null));
    same(
        User.class,
        "{'email':'e','nickname':'n','phone':null,'title':'t'}",
        new User("e", Optional.of("n"), Nullish.ofNull(), "t"));
    cannotWrite(
        new Containers(Collections.singletonList(null), Map.of()),
        "$.list[0]: expected an Optional, found null");
  }

  @JsonModel
  public record Change(Previous<String> name) {}

  @Test
  void aNullThatTheArgumentRefusesIsNotWritten() {
    cannotWrite(
        new Change(new Previous<>(Nullish.ofNull())), "$.name.v: expected a string, found null");
  }

  @JsonModel
  public record Containers(List<Optional<String>> list, Map<String, Nullish<String>> map) {}

  @Test
  void absenceIsNullInAListAndLeftOutOfAMap() throws Exception {
    writes(
        new Containers(List.of(Optional.empty()), Map.of("a", Nullish.absent())),
        "{'list':[null],'map':{}}");
    roundTrips(Containers.class, "{'list':['a'],'map':{'a':null}}");
    refuses(
        Containers.class, "{'list':[null],'map':{}}", "$.list[0]: expected a string, found null");
  }

  @JsonModel
  public record Placed(
      NullStatesTest.@Nullable User user,
      NullStatesTest.@Nullable Box<@Nullable String> box,
      Box<byte @Nullable []> bytes,
      List<NullStatesTest.@Nullable Box<String>> list) {}

  @Test
  void annotationsAreFoundOnNestedAndArrayTypes() throws Exception {
    roundTrips(Placed.class, "{'user':null,'box':null,'bytes':{'v':null},'list':[null]}");
    roundTrips(Placed.class, "{'user':null,'box':{'v':null},'bytes':{'v':'AQI='},'list':[]}");
  }

  @JsonModel(nullable = true)
  public record MaybeNull(String id) {}

  @Test
  void aNullDocumentNeedsATypeThatAdmitsIt() throws Exception {
    reads(MaybeNull.class, "null", null);
    refuses(User.class, "null", "$: expected an object, found null");
  }
}
