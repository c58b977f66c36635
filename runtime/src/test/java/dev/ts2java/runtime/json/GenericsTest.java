package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.BOTH;
import static dev.ts2java.runtime.json.JsonChecks.messageOf;
import static dev.ts2java.runtime.json.JsonChecks.reads;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static dev.ts2java.runtime.json.JsonChecks.same;
import static dev.ts2java.runtime.json.JsonChecks.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.ts2java.runtime.Nullish;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public class GenericsTest {
  @JsonModel
  public record Page<T>(T first) {}

  @JsonModel
  public record Feature<G, P>(G geometry, P properties) {
    interface WithDefaults extends JsonDefaults<Feature<String, @Nullable Map<String, Double>>> {}
  }

  @JsonModel
  public record Nest<T>(Optional<T> value, Optional<Nest<Feature<T, T>>> next) {}

  @JsonModel
  public record Bounded<T extends Page<String>>(T page) {}

  public record Money(BigDecimal amount) {}

  @Test
  void argumentsComeFromATypeReference() throws Exception {
    Type type = new TypeReference<Page<List<Page<Long>>>>() {}.getType();
    same(type, "{'first':[{'first':1}]}", new Page<>(List.of(new Page<>(1L))));
    refuses(
        type,
        "{'first':[{'first':null}]}",
        "$.first[0].first: expected a 64-bit integer, found null");
    same(
        new TypeReference<Page<Nullish<String>>>() {}.getType(),
        "{}",
        new Page<>(Nullish.absent()));
  }

  @Test
  void aRawTypeTakesAnyValueWithinItsBounds() throws Exception {
    roundTrips(Page.class, "{'first':null}");
    roundTrips(Page.class, "{'first':[1,{'a':true}]}");
    reads(Bounded.class, "{'page':{'first':'a'}}", new Bounded<>(new Page<>("a")));
  }

  @Test
  void defaultsApplyToReadingARawType() throws Exception {
    roundTrips(Feature.class, "{'geometry':'g','properties':null}");
    refuses(
        Feature.class,
        "{'geometry':1,'properties':null}",
        "$.geometry: expected a string, found 1");
    same(
        new TypeReference<Feature<Double, Boolean>>() {}.getType(),
        "{'geometry':1,'properties':true}",
        new Feature<>(1.0, true));
  }

  @Test
  void anUnknownArgumentIsWrittenByItsClass() throws Exception {
    writes(new Page<>(Optional.empty()), "{}");
    writes(new Page<>(Instant.EPOCH), "{'first':'1970-01-01T00:00:00.000Z'}");
    writes(new Page<>(Map.of(1.0, Set.of("a"))), "{'first':[[1,['a']]]}");
  }

  @Test
  void anExpandingGenericIsResolvedAsFarAsTheDataGoes() throws Exception {
    Type type = new TypeReference<Nest<String>>() {}.getType();
    roundTrips(type, "{'next':".repeat(100) + "{}" + "}".repeat(100));
    refuses(
        type,
        "{'next':{'value':{'geometry':'a','properties':1}}}",
        "$.next.value.properties: expected a string, found 1");
  }

  @Test
  void theUsersOwnArgumentGoesToTheMapperWithItsDigits() throws Exception {
    Type type = new TypeReference<Page<Money>>() {}.getType();
    same(
        type,
        "{'first':{'amount':0.12345678901234567890}}",
        new Page<>(new Money(new BigDecimal("0.12345678901234567890"))));
    for (Jackson jackson : BOTH) {
      assertThat(messageOf(catchThrowable(() -> jackson.read("{\"first\":[]}", type))))
          .startsWith(
              "$.first: Cannot deserialize value of type `dev.ts2java.runtime.json.GenericsTest$Money`");
    }
  }
}
