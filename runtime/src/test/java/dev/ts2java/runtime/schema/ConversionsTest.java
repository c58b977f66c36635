package dev.ts2java.runtime.schema;

import static dev.ts2java.runtime.json.JsonChecks.quoted;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.JsDate;
import dev.ts2java.runtime.js.JsMap;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.json.JsonLiteral;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOptional;
import dev.ts2java.runtime.json.JsonOptionalItem;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.JsonRest;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A parsed value becomes any generated type, by the names of its properties. */
public final class ConversionsTest {
  private static final Library z = Library.zod();

  @JsonModel
  public record States(
      Optional<String> a, Nullish<String> b, @Nullable String c, @JsonOptional @Nullable Long d) {}

  @JsonModel
  public record Loose(
      @JsonProperty("first_name") String firstName,
      @JsonOthers Map<String, @Nullable Object> additionalProperties) {}

  @JsonModel(shape = JsonModel.Shape.TUPLE)
  public record Row(int id, @JsonOptionalItem Optional<String> name, @JsonRest List<Long> rest) {}

  @JsonModel(implementation = Named.Impl.class)
  public interface Named {
    String name();

    @JsonModel
    record Impl(@Override String name) implements Named {}
  }

  @JsonModel
  public record Page<T>(List<T> items) {}

  @JsonModel
  public record Mapped(UUID id, BigDecimal price, Instant at, JsDate seen, BigInteger big) {}

  @JsonModel
  public sealed interface Shape {
    @JsonModel
    record Dot(double x) implements Shape {}

    @JsonModel
    record Twin(double x) implements Shape {}

    @JsonModel
    record Box(double x, long width) implements Shape {}

    @JsonModel
    record Ring(double x) implements Shape {
      @JsonProperty(value = "kind", index = 0)
      public @JsonLiteral("ring") String kind() {
        return "ring";
      }
    }

    @JsonModel(shape = JsonModel.Shape.VALUE)
    record OfInstant(Instant value) implements Shape {}

    @JsonModel(shape = JsonModel.Shape.VALUE)
    record OfString(String value) implements Shape {}
  }

  private static Object json(String text) {
    return Json.parse(quoted(text));
  }

  private static <T> T convert(Class<T> type, String text) {
    return z.unknown().as(type).parse(json(text));
  }

  @Test
  void holdsEachNullState() {
    assertThat(convert(States.class, "{'c':'c','d':4}"))
        .isEqualTo(new States(Optional.empty(), Nullish.absent(), "c", 4L));
    assertThat(convert(States.class, "{'a':null,'b':null,'c':null,'d':null}"))
        .isEqualTo(new States(Optional.empty(), Nullish.ofNull(), null, null));
  }

  @Test
  void keepsALooseObjectsOtherPropertiesAsOrdinaryMaps() {
    Loose loose =
        z.object()
            .field("first_name", z.string())
            .field("inner", z.object().field("n", z.number()))
            .loose()
            .as(Loose.class)
            .parse(json("{'x':null,'first_name':'a','inner':{'n':1,'m':2}}"));
    assertThat(Json.stringify(loose))
        .isEqualTo(quoted("{'first_name':'a','inner':{'n':1},'x':null}"));
    assertThat(loose.additionalProperties().get("inner")).isExactlyInstanceOf(LinkedHashMap.class);
  }

  @Test
  void makesTuplesInterfacesAndGenerics() {
    assertThat(convert(Row.class, "[1]")).isEqualTo(new Row(1, Optional.empty(), List.of()));
    assertThat(convert(Row.class, "[1,'a',2,3]"))
        .isEqualTo(new Row(1, Optional.of("a"), List.of(2L, 3L)));
    assertThat(convert(Named.class, "{'name':'a'}")).isEqualTo(new Named.Impl("a"));
    assertThat(z.unknown().as(new TypeOf<Page<Long>>() {}).parse(new Page<>(List.of(1.0))))
        .isEqualTo(new Page<>(List.of(1L)));
  }

  @Test
  void makesMappedClassesAndDates() {
    UUID id = UUID.fromString("f47ac10b-58cc-4372-a567-0e02b2c3d479");
    Mapped mapped =
        z.object()
            .field("id", z.string().format("uuid"))
            .field("price", z.number())
            .field("at", z.string().format("datetime"))
            .field("seen", z.date().coerce())
            .field("big", z.bigint().coerce())
            .as(Mapped.class)
            .parse(
                Map.of(
                    "id", id, "price", 0.1, "at", "1970-01-01T00:00:01Z", "seen", 5, "big", "7"));
    assertThat(
            List.of(
                mapped.id(), mapped.price(), mapped.at(), mapped.seen().getTime(), mapped.big()))
        .containsExactly(
            id, new BigDecimal("0.1"), Instant.ofEpochSecond(1), 5.0, BigInteger.valueOf(7));
  }

  @Test
  void makesSetsAndMapsOfWhatIsNoJson() {
    assertThat(z.set(z.number().coerce()).as(new TypeOf<Set<Long>>() {}).parse(Set.of("1")))
        .containsExactly(1L);
    Schema<Map<Long, String>> names =
        z.map(z.number(), z.string().trim()).as(new TypeOf<Map<Long, String>>() {});
    assertThat(names.parse(new JsMap<>(Map.of(1.0, " a ")))).containsExactly(Map.entry(1L, "a"));
    assertThat(names.accepts(json("[[1,'a']]"))).isFalse();
  }

  @Test
  void choosesTheMemberThatLosesLeast() {
    assertThat(convert(Shape.class, "{'x':1}")).isEqualTo(new Shape.Dot(1));
    assertThat(convert(Shape.class, "{'x':1,'width':2}")).isEqualTo(new Shape.Box(1, 2));
    assertThat(convert(Shape.class, "{'x':1,'kind':'ring'}")).isEqualTo(new Shape.Ring(1));
    assertThat(convert(Shape.class, "'1970-01-01T00:00:00Z'"))
        .isEqualTo(new Shape.OfString("1970-01-01T00:00:00Z"));
    assertThat(z.date().coerce().as(Shape.class).parse(0))
        .isEqualTo(new Shape.OfInstant(Instant.EPOCH));
  }

  @Test
  void keepsTheMemberThatAnOptionNames() {
    Schema<Shape> shape =
        z.union(
                z.object().field("x", z.number().min(0)).as(Shape.Dot.class),
                z.object().field("x", z.number()).as(Shape.Twin.class))
            .as(Shape.class);
    assertThat(shape.parse(json("{'x':-1}"))).isEqualTo(new Shape.Twin(-1));
  }

  @Test
  void reportsWhatJavaCannotHoldAndHidesItBehindNoFallback() {
    Library three = Library.zod3();
    Rules box = three.object().field("x", three.number()).field("width", three.number().integer());
    Schema<List<Shape.Box>> boxes =
        three
            .array(box.as(Shape.Box.class).fallback(new Shape.Box(0, 0)))
            .as(new TypeOf<List<Shape.Box>>() {});
    String message =
        "Java cannot hold this value: expected a 64-bit integer, found 100000000000000000000";
    assertThat(boxes.safeParse(json("[1,{'x':1,'width':1e20}]")).issues())
        .containsExactly(new Issue("unrepresentable", List.of(1, "width"), message, 1e20));
    assertThat(
            three
                .number()
                .refine(Long.class, it -> true)
                .fallback(0)
                .as(Double.class)
                .safeParse(1e20)
                .issues())
        .containsExactly(new Issue("unrepresentable", List.of(), message, 1e20));
  }

  @Test
  void losesNothingThroughANarrowerType() {
    Rules point = z.object().field("x", z.number()).field("width", z.number());
    Object value = json("{'x':1,'width':2}");
    assertThat(point.refine(Shape.Dot.class, dot -> dot.x() == 1).as(Shape.Box.class).parse(value))
        .isEqualTo(new Shape.Box(1, 2));
    assertThat(z.lazy(() -> point.as(Shape.Dot.class)).as(Shape.Box.class).parse(value))
        .isEqualTo(new Shape.Box(1, 2));
  }
}
