package dev.ts2java.runtime.js;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Views, keys, casts and errors. Printed text is Node's for the same values. */
public class ObjectModelTest {
  @JsonModel
  public record Point(double x, Optional<String> label) {}

  @JsonModel(shape = JsonModel.Shape.VALUE)
  public record Text(String value) {}

  record Shown(Object viewed) implements View {}

  @JsonModel
  public static final class Options implements KeepsKeys {
    private final transient Set<String> assignedKeys = new HashSet<>();
    private final Optional<String> a = Optional.empty();
    private final Optional<String> b = Optional.empty();

    public Optional<String> a() {
      return a;
    }

    public Optional<String> b() {
      return b;
    }

    @Override
    public Set<String> assignedKeys() {
      return assignedKeys;
    }
  }

  @Test
  void aViewIsTheObjectThatItShows() {
    Point point = new Point(1, Optional.empty());
    Shown view = new Shown(point);
    assertThat(Js.strictEquals(view, point)).isTrue();
    assertThat(new JsSet<Object>(List.of(point, view))).hasSize(1);
    assertThat(Printed.log(view, Json.stringify(view))).isEqualTo("{ x: 1 } {\"x\":1}\n");
    assertThat(Js.cast(view, Point.class, "")).isSameAs(point);
  }

  @Test
  void aListViewIsLive() {
    List<String> source = JsArrays.of("b");
    List<Text> view = JsArrays.view(source, Text::new, Text::value);
    view.add(new Text("c"));
    source.add("a");
    assertThat(view).containsExactly(new Text("b"), new Text("c"), new Text("a"));
    assertThat(Js.strictEquals(view, source)).isTrue();
    assertThat(JsArrays.<Object>covariant(source)).isSameAs(source);
  }

  @Test
  void aViewWithNoWayBackReordersAndRemovesButTakesNothing() {
    List<String> source = JsArrays.of("b", "c", "a");
    List<Text> view = JsArrays.view(source, Text::new);
    JsArrays.splice(JsArrays.reverse(JsArrays.sort(view)), 0, 1);
    assertThat(source).containsExactly("b", "a");
    assertThatThrownBy(() -> view.add(new Text("d")))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage(
            "Cannot put 'd' into this array: it was made for a narrower type, so declare it with the wider one or copy it first");
  }

  @Test
  void aMapViewIsLiveAndKeepsItsKindOfMap() {
    Map<String, String> source = new JsMap<>(Map.of("k", "a"));
    Map<String, Text> view = JsMaps.view(source, Text::new, Text::value);
    view.put("1", new Text("b"));
    assertThat(JsMaps.keys(view)).containsExactly("k", "1");
    assertThat(view.values()).containsExactly(new Text("a"), new Text("b"));
    view.entrySet().iterator().next().setValue(new Text("z"));
    assertThat(JsMaps.view(source, Text::new).remove("1")).isEqualTo(new Text("b"));
    assertThat(Printed.log(view)).isEqualTo("Map(1) { 'k' => 'z' }\n");
    assertThatThrownBy(() -> JsMaps.view(source, Text::new).put("k", new Text("")))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void anAssignedKeyExistsWhileItIsUndefined() {
    Options options = Js.withKeys(new Options(), "b");
    assertThat(
            Printed.log(
                options,
                Json.stringify(options),
                Js.has(options, "a"),
                Js.has(options, "b"),
                Js.entries(options)))
        .isEqualTo("{ b: undefined } {} false true [ [ 'b', undefined ] ]\n");
    assertThat(Js.keys(Js.withKeysOf(new Options(), options, "a", "b"))).containsExactly("b");
    assertThat(Js.keys(Js.withKeysOf(new Options(), null, "a", "b"))).isEmpty();
  }

  @Test
  void aCastGivesTheLayerThatFits() {
    Text text = new Text("a");
    assertThat(Js.cast(Optional.of(text), Text.class, "")).isSameAs(text);
    assertThat(Js.cast(Nullish.of(text), String.class, "")).isEqualTo("a");
    assertThat(Js.cast("a", Text.class, "")).isEqualTo(text);
    assertThat(Js.cast(2L, double.class, "")).isEqualTo(2.0);
    assertThat(Js.cast(2.0, Long.class, "")).isEqualTo(2L);
    List<Object> texts = List.of(text);
    assertThat(Js.castList(texts, Text.class, "")).isSameAs(texts);
    assertThat(Js.castList(Json.parse("[{\"x\":1}]"), Point.class, ""))
        .containsExactly(new Point(1, Optional.empty()));
  }

  @Test
  void aFailedCastNamesItsPlace() {
    assertThatThrownBy(() -> Js.cast(Js.UNDEFINED, String.class, "a.ts:1:2: v"))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("a.ts:1:2: v: null was passed off as a value of a type that has none");
    assertThatThrownBy(() -> Js.castList(List.of("a", 5), String.class, "a.ts:1:2: v"))
        .hasToString("TypeError: a.ts:1:2: v[1]: 5 is no String");
    assertThatThrownBy(() -> Js.cast(Json.parse("{\"x\":true}"), Point.class, "a.ts:1:2: v"))
        .hasToString(
            "TypeError: a.ts:1:2: v: { x: true } is no ObjectModelTest.Point: $.x: expected a number, found true");
    assertThatThrownBy(() -> Js.smuggled("a.ts:1:2: null!"))
        .isInstanceOf(NullPointerException.class);
  }

  @Test
  void nullStatesComeOff() {
    Text text = new Text("a");
    assertThat(Js.bare(Optional.of(text))).isSameAs(text);
    assertThat(Js.bare(Nullish.absent())).isNull();
    assertThat(Js.<String>argument(Nullish.ofNull())).isNull();
    assertThatThrownBy(() -> Js.argument(Nullish.absent()))
        .isInstanceOf(NullPointerException.class);
  }

  @Test
  void aFailedAssertionFunctionIsAPlainError() {
    assertThat(caught(null, "no user")).hasToString("Error: no user");
    assertThat(caught(null, "my file.ts:1:2: user")).hasToString("TypeError: my file.ts:1:2: user");
    assertThat(JsError.caught(new NullPointerException("other"))).hasToString("TypeError: other");
  }

  private static JsError caught(Object value, String message) {
    try {
      throw new AssertionError(Objects.requireNonNull(value, () -> message));
    } catch (NullPointerException thrown) {
      return JsError.caught(thrown);
    }
  }

  @Test
  void anErrorKeepsItsCause() {
    JsError inner = new JsError("inner");
    JsError outer = new JsError.TypeError("outer", inner);
    assertThat(outer).hasToString("TypeError: outer").hasCause(inner);
    assertThat(
            Printed.log(
                Js.get(outer, "message"), inner.cause(), Js.keys(outer), new JsError("x", "why")))
        .isEqualTo("outer undefined [] [Error: x] { [cause]: 'why' }\n");
  }
}
