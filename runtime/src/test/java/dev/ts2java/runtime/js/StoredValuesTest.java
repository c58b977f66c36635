package dev.ts2java.runtime.js;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonLiteral;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOptionalItem;
import dev.ts2java.runtime.json.JsonOthers;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Generated classes as JavaScript values. Printed text is Node's for the same values. */
public class StoredValuesTest {
  static class Base {
    double id = 1;
  }

  static class Account extends Base {
    @JsonProperty("owner_name")
    String ownerName = "Ann";

    Optional<String> note = Optional.empty();
    Account next;
    transient boolean hidden;
  }

  static class Money {
    public String toJSON() {
      return "5 EUR";
    }

    @Override
    public String toString() {
      return "five";
    }
  }

  static class NotFound extends JsError {
    final double code = 404;

    NotFound() {
      super("gone");
      setName("NotFound");
    }
  }

  @JsonModel
  public record Card(
      @JsonProperty("last_4") String last4,
      Optional<String> nickname,
      Nullish<String> phone,
      @JsonOthers Map<String, Double> others) {
    @JsonProperty(value = "kind", index = 0)
    public @JsonLiteral("card") String kind() {
      return "card";
    }
  }

  @JsonModel(shape = JsonModel.Shape.TUPLE)
  public record Pair(long first, @JsonOptionalItem Optional<String> second) {}

  @JsonModel(shape = JsonModel.Shape.VALUE)
  record OfNumber(double value) {}

  @JsonModel
  public enum Color {
    RED;

    public String value() {
      return "red";
    }
  }

  private final Card card =
      new Card("1234", Optional.empty(), Nullish.ofNull(), Map.of("extra", 2.0));

  @Test
  void anInstanceShowsItsFields() {
    Account account = new Account();
    assertThat(Printed.log(account))
        .isEqualTo("Account { id: 1, owner_name: 'Ann', note: undefined, next: null }\n");
    assertThat(Json.stringify(account))
        .isEqualTo("{\"id\":1,\"owner_name\":\"Ann\",\"next\":null}");
    assertThat(Js.keys(account)).containsExactly("id", "owner_name", "note", "next");
    assertThat(Js.string(account)).isEqualTo("[object Object]");
    assertThat(Printed.log(List.of(List.of(List.of(account)))))
        .isEqualTo("[ [ [ [Account] ] ] ]\n");
  }

  @Test
  void anInstanceMayConvertItself() {
    assertThat(Json.stringify(List.of(new Money()))).isEqualTo("[\"5 EUR\"]");
    assertThat(Js.string(List.of(new Money()))).isEqualTo("five");
  }

  @Test
  void aCycleIsMarkedOrRefused() {
    Account account = new Account();
    account.next = account;
    assertThat(Printed.log(account))
        .isEqualTo(
            """
        <ref *1> Account {
          id: 1,
          owner_name: 'Ann',
          note: undefined,
          next: [Circular *1]
        }
        """);
    assertThatThrownBy(() -> Json.stringify(account)).isInstanceOf(JsError.TypeError.class);
  }

  @Test
  void modelsArePlainValues() {
    assertThat(Printed.log(card))
        .isEqualTo("{ kind: 'card', last_4: '1234', phone: null, extra: 2 }\n");
    assertThat(Printed.log(new Pair(1, Optional.of("a")), new Pair(1, Optional.empty())))
        .isEqualTo("[ 1, 'a' ] [ 1 ]\n");
    assertThat(Printed.log(Color.RED, List.of(Color.RED, new OfNumber(5))))
        .isEqualTo("red [ 'red', 5 ]\n");
    assertThat(Js.truthy(new OfNumber(0))).isFalse();
    assertThat(Js.strictEquals(new OfNumber(5), Optional.of(5))).isTrue();
    assertThat(Js.strictEquals(new Pair(1, Optional.empty()), new Pair(1, Optional.empty())))
        .isFalse();
  }

  @Test
  void libraryTypesAreBuiltIns() {
    Supplier<Double> function = () -> 1.0;
    assertThat(
            Printed.log(
                BigInteger.TEN,
                Instant.EPOCH,
                List.of(function),
                new byte[] {1, -1},
                CompletableFuture.completedFuture(1)))
        .isEqualTo(
            "10n 1970-01-01T00:00:00.000Z [ [Function (anonymous)] ] Uint8Array(2) [ 1, 255 ] Promise { 1 }\n");
    assertThat(Printed.log((Object[]) null)).isEqualTo("null\n");
  }

  @Test
  void theKindsOfNothingStayApart() {
    List<Object> values =
        Arrays.asList(null, Nullish.ofNull(), Js.UNDEFINED, Nullish.absent(), 0.0);
    assertThat(values).map(Js::isNull).containsExactly(true, true, false, false, false);
    assertThat(values).map(Js::isUndefined).containsExactly(false, false, true, true, false);
    assertThat(values).map(Js::isNothing).containsExactly(true, true, true, true, false);
  }

  @Test
  void anErrorHasANameAndItsOwnKeys() {
    assertThat(Printed.log(new NotFound())).isEqualTo("[NotFound: gone] { code: 404 }\n");
    assertThat(Json.stringify(new NotFound())).isEqualTo("{\"code\":404,\"name\":\"NotFound\"}");
    assertThat(new JsError()).hasToString("Error");
    JsError own = new NotFound();
    assertThat(JsError.caught(own)).isSameAs(own).hasToString("NotFound: gone");
    assertThat(JsError.caught(new NullPointerException("x")))
        .isInstanceOf(JsError.TypeError.class)
        .hasToString("TypeError: x");
    assertThatThrownBy(() -> Js.raise(own)).isSameAs(own);
  }

  @Test
  void jsonIsParsedAsAModel() {
    assertThat(Json.parse(Json.stringify(card), Card.class)).isEqualTo(card);
    assertThat(Json.parse("[3]", Pair.class)).isEqualTo(new Pair(3, Optional.empty()));
    assertThatThrownBy(() -> Json.parse("{\"last_4\":[[1],{}],\"kind\":\"card\"}", Card.class))
        .hasToString(
            "TypeError: The JSON is no StoredValuesTest.Card: $.last_4: expected a string, found an array");
    assertThatThrownBy(() -> Json.parse("{", Card.class)).isInstanceOf(JsError.SyntaxError.class);
  }
}
