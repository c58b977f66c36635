package dev.ts2java.runtime.js;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ts2java.runtime.Nullish;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CollectionsTest {
  @Test
  void aMapMayChangeWhileItIsIterated() {
    Map<String, Double> map = new JsMap<>();
    List.of("a", "b", "c").forEach(key -> map.put(key, 1.0));
    List<String> seen = new ArrayList<>();
    Iterator<String> keys = map.keySet().iterator();
    seen.add(keys.next());
    map.remove("a");
    map.remove("b");
    map.put("d", 4.0);
    seen.add(keys.next());
    seen.add(keys.next());
    map.clear();
    map.put("e", 5.0);
    keys.forEachRemaining(seen::add);
    assertThat(seen).containsExactly("a", "c", "d", "e");
  }

  @Test
  void aMapKeepsJavasContract() {
    Map<Integer, Integer> map = new JsMap<>();
    Map<Integer, Integer> model = new LinkedHashMap<>();
    Random random = new Random(7);
    for (int step = 0; step < 500; step++) {
      Integer key = random.nextInt(12);
      assertThat(map.containsKey(key)).isEqualTo(model.containsKey(key));
      if (random.nextBoolean()) {
        assertThat(map.put(key, step)).isEqualTo(model.put(key, step));
      } else {
        assertThat(map.remove(key)).isEqualTo(model.remove(key));
      }
      assertThat(map).isEqualTo(model).hasSameHashCodeAs(model).hasToString(model.toString());
      assertThat(map.keySet()).containsExactlyElementsOf(model.keySet());
      assertThat(map.values()).containsExactlyElementsOf(model.values());
    }
  }

  @Test
  void primitivesCompareByValueAndObjectsByIdentity() {
    List<Object> list = new ArrayList<>();
    Set<Object> set =
        new JsSet<>(
            Arrays.asList(0.0, -0.0, 0, Double.NaN, Double.NaN, null, Js.UNDEFINED, list, list));
    assertThat(set.size()).isEqualTo(5);
    assertThat(set.contains(new ArrayList<>())).isFalse();
    list.add(1);
    assertThat(set.remove(list)).isTrue();
  }

  @Test
  void onlyAPlainObjectPutsIndexesFirst() {
    Map<String, Integer> object = new LinkedHashMap<>();
    List.of("b", "10", "2", "01").forEach(key -> JsMaps.set(object, key, object.size() + 1));
    assertThat(JsMaps.values(object)).containsExactly(3, 2, 1, 4);
    assertThat(JsMaps.keys(new JsMap<>(object))).containsExactly("b", "10", "2", "01");
  }

  @Test
  void aMissingKeyIsNotANullValue() {
    Map<String, String> map = JsMaps.set(new JsMap<>(), "a", null);
    assertThat(JsMaps.getNullable(map, "a")).isEqualTo(Nullish.ofNull());
    assertThat(JsMaps.getNullable(map, "b")).isEqualTo(Nullish.absent());
    assertThat(JsMaps.get(Map.of("a", 1), null)).isEmpty();
    assertThat(JsMaps.require(map, "a", "here")).isNull();
    assertThatThrownBy(() -> JsMaps.require(map, "b", "a.ts:1:2: m[k]"))
        .hasMessage("a.ts:1:2: m[k] is undefined: there is no key 'b'");
    assertThat(List.of(JsMaps.delete(map, "a"), JsMaps.delete(map, "a")))
        .containsExactly(true, false);
  }

  @Test
  void anArrayHasNoHoles() {
    List<String> list = JsArrays.of("a");
    JsArrays.set(list, 1, "b");
    assertThat(JsArrays.unshift(list, "z")).isEqualTo(3);
    assertThat(JsArrays.get(list, 2, "here")).isEqualTo("b");
    assertThat(JsArrays.element(list, 0.5)).isEmpty();
    assertThatThrownBy(() -> JsArrays.set(list, 4, "c")).isInstanceOf(JsError.RangeError.class);
    assertThatThrownBy(() -> JsArrays.get(list, 3, "a.ts:1:2: xs[i]"))
        .hasMessage("a.ts:1:2: xs[i] is undefined: the index is 3 and the length is 3");
  }

  @Test
  void loopsSeeChanges() {
    List<Integer> list = JsArrays.of(1, 2, 3);
    List<Integer> seen = new ArrayList<>();
    for (int item : JsArrays.live(list)) {
      if (JsArrays.push(seen, item) == 1) {
        list.add(4);
      }
    }
    assertThat(seen).containsExactly(1, 2, 3, 4);
    assertThat(Each.map(list, item -> JsArrays.pop(list).orElseThrow())).containsExactly(4, 3);
  }

  @Test
  void callbacksGetElementsAndIndexes() {
    List<String> list = Arrays.asList("a", null, "c");
    assertThat(Each.map(list, (item, i) -> item + Js.string(i)))
        .containsExactly("a0", "null1", "c2");
    assertThat(Each.filter(list, (item, i) -> i > 0)).containsExactly(null, "c");
    assertThat(Each.flatMap(List.of(1, 2), item -> List.of(item, item)))
        .containsExactly(1, 1, 2, 2);
    assertThat(ArraySearch.findNullable(list, item -> item == null)).isEqualTo(Nullish.ofNull());
    assertThat(ArraySearch.findLastNullable(list, (item, i) -> i > 2)).isEqualTo(Nullish.absent());
    assertThat(ArraySearch.find(List.of(1, 2, 3), item -> item > 1)).contains(2);
    assertThat(ArraySearch.findLast(List.of(1, 2, 3), item -> item > 1)).contains(3);
    assertThat(ArraySearch.some(list, item -> item == null)).isTrue();
    assertThat(ArraySearch.every(list, item -> item == null)).isFalse();
    assertThat(Each.reduce(list, (text, item) -> text + item, ">")).isEqualTo(">anullc");
    assertThatThrownBy(() -> Each.reduce(List.<Double>of(), Double::sum))
        .hasToString("TypeError: Reduce of empty array with no initial value");
  }

  @Test
  void aLongSortIsStableAndAcceptsAnyOrder() {
    Random random = new Random(7);
    List<Integer> items = random.ints(500, 0, 1000).boxed().toList();
    assertThat(JsArrays.sort(JsArrays.slice(items), (a, b) -> (a % 10 - b % 10) / 20.0))
        .isEqualTo(items.stream().sorted(Comparator.comparing(item -> item % 10)).toList());
    assertThat(JsArrays.sort(JsArrays.slice(items), (a, b) -> random.nextDouble() - 0.5))
        .containsExactlyInAnyOrderElementsOf(items);
  }
}
