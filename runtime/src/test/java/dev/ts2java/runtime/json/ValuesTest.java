package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.cannotWrite;
import static dev.ts2java.runtime.json.JsonChecks.comesBackAs;
import static dev.ts2java.runtime.json.JsonChecks.reads;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static dev.ts2java.runtime.json.JsonChecks.same;
import static dev.ts2java.runtime.json.JsonChecks.writes;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.ts2java.runtime.js.Uint8Array;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public class ValuesTest {
  @JsonModel(shape = JsonModel.Shape.VALUE)
  public record Just<T>(T value) {}

  private static final Type DOUBLE = new TypeReference<Just<Double>>() {}.getType();
  private static final Type LONG = new TypeReference<Just<Long>>() {}.getType();
  private static final Type INT = new TypeReference<Just<Integer>>() {}.getType();
  private static final Type BIG = new TypeReference<Just<BigInteger>>() {}.getType();
  private static final Type DATE = new TypeReference<Just<Instant>>() {}.getType();

  @Test
  void nothingIsCoerced() {
    refuses(DOUBLE, "'7'", "$: expected a number, found '7'");
    refuses(DOUBLE, "null", "$: expected a number, found null");
    refuses(new TypeReference<Just<String>>() {}.getType(), "5", "$: expected a string, found 5");
    refuses(new TypeReference<Just<Boolean>>() {}.getType(), "0", "$: expected a boolean, found 0");
    refuses(
        DOUBLE,
        "'a\\n\\\\" + "b".repeat(99) + "'",
        "$: expected a number, found 'a\\u000a\\\\" + "b".repeat(57) + "'...");
  }

  @Test
  void doublesAreFiniteAndWrittenAsInJavaScript() throws Exception {
    comesBackAs(
        new TypeReference<Just<List<Double>>>() {}.getType(),
        "[1.0,1E21,1e20,0.30000000000000004,-0.0,1e-7,9007199254740993,1152921504606846976]",
        "[1,1e+21,100000000000000000000,0.30000000000000004,0,1e-7,9007199254740992,1152921504606847000]");
    refuses(DOUBLE, "1e400", "$: expected a finite number, found 1e400");
    cannotWrite(new Just<>(Double.NaN), "$: expected a finite number, found NaN");
  }

  @Test
  void integersAreExact() throws Exception {
    reads(LONG, "3.0", new Just<>(3L));
    same(LONG, "9223372036854775807", new Just<>(Long.MAX_VALUE));
    refuses(LONG, "3.5", "$: expected a 64-bit integer, found 3.5");
    refuses(LONG, "9223372036854775808", "$: expected a 64-bit integer, found 9223372036854775808");
    reads(INT, "1e3", new Just<>(1000));
    refuses(INT, "2147483648", "$: expected a 32-bit integer, found 2147483648");
    reads(BIG, "1e23", new Just<>(BigInteger.TEN.pow(23)));
    roundTrips(BIG, "123456789012345678901234567890");
    refuses(BIG, "1e999", "$: expected an integer, found 1e999");
  }

  @Test
  void datesAreWrittenAsByToJson() throws Exception {
    comesBackAs(DATE, "'2020-01-02T03:04:05+01:00'", "'2020-01-02T02:04:05.000Z'");
    roundTrips(DATE, "'2020-01-02T03:04:05.123456Z'");
    roundTrips(DATE, "'+010000-01-01T00:00:00.000Z'");
    roundTrips(DATE, "'-000001-01-01T00:00:00.000Z'");
    refuses(
        DATE,
        "'2020-01-02'",
        "$: expected an ISO 8601 date and time with an offset, found '2020-01-02'");
  }

  @Test
  void bytesAreBase64() throws Exception {
    Type bytes = new TypeReference<Just<byte[]>>() {}.getType();
    roundTrips(bytes, "'AQL/'");
    refuses(bytes, "'!'", "$: expected a base64 string, found '!'");
    Type shared = new TypeReference<Just<Uint8Array>>() {}.getType();
    roundTrips(shared, "'AQL/'");
    refuses(shared, "'!'", "$: expected a base64 string, found '!'");
  }

  @JsonModel
  @JsonEnum
  public enum Color {
    RED("red"),
    DARK_BLUE("dark-blue") {
      @Override
      public String toString() {
        return "a constant with a body";
      }
    };

    private final String value;

    Color(String value) {
      this.value = value;
    }

    public String value() {
      return value;
    }
  }

  @JsonModel
  @JsonEnum
  public enum Mixed {
    THREE,
    AUTO,
    OFF;

    public Object value() {
      return List.of(3.0, "auto", false).get(Arrays.asList(values()).indexOf(this));
    }
  }

  @Test
  void enumsAreTheirValues() throws Exception {
    same(Color.class, "'dark-blue'", Color.DARK_BLUE);
    same(Mixed.class, "3", Mixed.THREE);
    same(Mixed.class, "false", Mixed.OFF);
    refuses(Color.class, "'RED'", "$: expected 'red' or 'dark-blue', found 'RED'");
    refuses(Color.class, "0", "$: expected 'red' or 'dark-blue', found 0");
    refuses(Color.class, "null", "$: expected 'red' or 'dark-blue', found null");
    refuses(Mixed.class, "'3'", "$: expected 3, 'auto' or false, found '3'");
  }

  @JsonModel
  public record Maps(Map<Color, Double> byColor, Map<Double, String> byNumber, Set<String> set) {}

  @Test
  void mapsAreObjectsWhereTheirKeysAreStrings() throws Exception {
    String json = "{'byColor':{'red':1},'byNumber':[[1.5,'a']],'set':['b']}";
    same(Maps.class, json, new Maps(Map.of(Color.RED, 1.0), Map.of(1.5, "a"), Set.of("b")));
    comesBackAs(Maps.class, json.replace("'red':1", "'red':1,'pink':'x'"), json);
    refuses(Maps.class, json.replace(",'a'", ""), "$.byNumber[0]: expected 2 elements, found 1");
    refuses(Maps.class, json.replace("'a'", "2"), "$.byNumber[0][1]: expected a string, found 2");
  }

  @JsonModel(shape = JsonModel.Shape.VALUE)
  public record Any(Object value) {}

  @Test
  void anyIsPlainJava() throws Exception {
    same(
        Any.class,
        "{'a':[1,'b',true,null]}",
        new Any(Map.of("a", Arrays.asList(1.0, "b", true, null))));
    same(
        Any.class,
        "[9007199254740993,1152921504606846976,18446744073709551617]",
        new Any(List.of(9007199254740993L, 1L << 60, new BigInteger("18446744073709551617"))));
    roundTrips(Any.class, "{'z':1,'a':2}");
    refuses(Any.class, "null", "$: expected a value, found null");
    writes(
        new Any(
            List.of(
                0.1f,
                (short) 2,
                new BigDecimal("1.50"),
                Color.RED,
                new GenericsTest.Money(BigDecimal.ONE))),
        "[0.1,2,1.50,'red',{'amount':1}]");
  }

  @JsonModel
  public record Limited(
      @JsonOptional @Nullable @JsonLiteral(value = "a", numbers = 1) Object literal,
      @JsonOptional @Nullable @JsonLiteral("red") Color color,
      @JsonOptional @Nullable @JsonPattern("id-.*") String id,
      @JsonOptional @Nullable @JsonMinItems(1) List<String> some,
      @JsonOptional @Nullable @JsonNonPrimitive Object object) {}

  @Test
  void limitsHoldOnReading() throws Exception {
    roundTrips(Limited.class, "{'literal':1,'color':'red','id':'id-\\n','some':['a'],'object':[]}");
    refuses(Limited.class, "{'literal':'1'}", "$.literal: expected 'a' or 1, found '1'");
    refuses(Limited.class, "{'color':'dark-blue'}", "$.color: expected 'red', found 'dark-blue'");
    refuses(
        Limited.class,
        "{'id':'an id-'}",
        "$.id: expected a string that matches /id-.*/, found 'an id-'");
    refuses(Limited.class, "{'some':[]}", "$.some: expected at least 1 element, found 0");
    refuses(Limited.class, "{'object':1}", "$.object: expected an object or an array, found 1");
  }

  @Test
  void limitsHoldOnWriting() {
    cannotWrite(new Limited(2, null, null, null, null), "$.literal: expected 'a' or 1, found 2");
    cannotWrite(
        new Limited(null, Color.DARK_BLUE, null, null, null),
        "$.color: expected 'red', found 'dark-blue'");
    cannotWrite(
        new Limited(null, null, "x", null, null),
        "$.id: expected a string that matches /id-.*/, found 'x'");
    cannotWrite(
        new Limited(null, null, null, List.of(), null),
        "$.some: expected at least 1 element, found 0");
    cannotWrite(
        new Limited(null, null, null, null, "a"),
        "$.object: expected an object or an array, found 'a'");
  }

  @JsonModel
  public record NotJson(
      Optional<Runnable> callback,
      Optional<CompletableFuture<String>> promise,
      Optional<@JsonOpaque Object> symbol,
      Optional<Void> never) {}

  @Test
  void someTypesHaveNoJsonForm() throws Exception {
    roundTrips(NotJson.class, "{}");
    refuses(
        NotJson.class,
        "{'callback':{}}",
        "$.callback: expected Runnable, which has no JSON form, found an object");
    refuses(NotJson.class, "{'never':1}", "$.never: expected no value, found 1");
    writes(
        new NotJson(Optional.of(() -> {}), Optional.empty(), Optional.empty(), Optional.empty()),
        "{}");
    writes(new Any(List.<Runnable>of(() -> {})), "[null]");
    cannotWrite(
        new NotJson(
            Optional.empty(),
            Optional.of(new CompletableFuture<>()),
            Optional.empty(),
            Optional.empty()),
        "$.promise: cannot write CompletableFuture, which has no JSON form");
    cannotWrite(
        new NotJson(Optional.empty(), Optional.empty(), Optional.of("a"), Optional.empty()),
        "$.symbol: cannot write a value, which has no JSON form");
  }
}
