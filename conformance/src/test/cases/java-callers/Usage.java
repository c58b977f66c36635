package javacallers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.JsError;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

public final class Usage {
  private static final User BARE = User.builder().id("u1").build();

  private Usage() {}

  public static void assertionPassesAValueOn() {
    User user = BARE.toBuilder().email("a@b.c").nickname("Al").build();

    assertThat(Model.emailLength(user)).isEqualTo(5);
    assertThat(Model.nicknameLength(user)).isEqualTo(2);
  }

  public static void assertionOnNullNamesItsPlace() {
    assertThatNullPointerException()
        .isThrownBy(() -> Model.emailLength(BARE))
        .withMessage("model.ts:4:10: user.email");
  }

  public static void assertionOnAnEmptyOptionalNamesItsPlace() {
    assertThatNullPointerException()
        .isThrownBy(() -> Model.nicknameLength(BARE))
        .withMessage("model.ts:7:10: user.nickname");
  }

  public static void assertedNullFailsWhereItStands() {
    assertThatNullPointerException()
        .isThrownBy(Model::placeholder)
        .withMessage("model.ts:10:10: null: null was passed off as a value of a type that has none");
  }

  public static void nullAsAnyFailsWhereItStands() {
    assertThatNullPointerException()
        .isThrownBy(Model::disguised)
        .withMessage("model.ts:13:24: null: null was passed off as a value of a type that has none");
  }

  public static void catchSeesAFailedAssertionFunctionAsItsError() {
    assertThat(Model.describeFailure("a@b.c")).isEqualTo("a@b.c");
    assertThat(Model.describeFailure(null)).isEqualTo("Error / email is missing / false");
  }

  public static void functionsHaveOverloads() {
    assertThat(Model.greet("Al")).isEqualTo("Hello, Al");
    assertThat(Model.greet("Al", "Hi")).isEqualTo("Hi, Al");
    assertThat(Model.greet("Al", null, "!")).isEqualTo("Hello, Al!");
  }

  public static void onlyUndefinedTriggersADefault() {
    assertThat(Model.limit()).isEqualTo("up to 10");
    assertThat(Model.limit(Nullish.absent())).isEqualTo("up to 10");
    assertThat(Model.limit(Nullish.ofNull())).isEqualTo("no limit");
    assertThat(Model.limit(Nullish.of(3.0))).isEqualTo("up to 3");
  }

  public static void constructorsAndMethodsHaveOverloads() {
    Basket basket = new Basket();

    assertThat(basket.owner()).isEqualTo("guest");
    assertThat(new Basket("Al").owner()).isEqualTo("Al");
    assertThat(basket.add("tea")).isEqualTo(1);
    assertThat(basket.add("milk", 2.0)).isEqualTo(3);
  }

  public static void readsJavasOwnCollections() {
    assertThat(Model.total(List.of("tea", "jam", "tea"), Map.of("tea", 4.5))).isEqualTo(9);
    assertThat(Model.headerNames(new TreeMap<>(Map.of("host", "h", "accept", "a"))))
        .containsExactly("accept", "host");
  }

  public static void writesToJavasOwnCollections() {
    List<String> skus = new LinkedList<>(List.of("jam"));
    Map<String, Double> stock = new TreeMap<>(Map.of("tea", 1.0));

    Model.restock(skus, stock, "tea");

    assertThat(skus).containsExactly("jam", "tea");
    assertThat(stock).isEqualTo(Map.of("tea", 2.0));
  }

  public static void asyncFunctionWaitsForJavasFuture() {
    CompletableFuture<Double> price = new CompletableFuture<>();
    CompletableFuture<Double> doubled = Model.doubled(price);
    assertThat(doubled).isNotDone();

    price.completeAsync(() -> 4.0);

    assertThat(doubled.join()).isEqualTo(8);
  }

  public static void asyncFunctionRejectsWithItsError() {
    CompletableFuture<Double> doubled = Model.doubled(CompletableFuture.completedFuture(-1.0));

    assertThatThrownBy(doubled::join)
        .isInstanceOf(CompletionException.class)
        .cause()
        .isInstanceOf(JsError.RangeError.class)
        .hasMessage("a negative price");
  }
}
