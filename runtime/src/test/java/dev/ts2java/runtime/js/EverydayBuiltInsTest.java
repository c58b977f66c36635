package dev.ts2java.runtime.js;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a recording cannot hold: callbacks, bigints and refusals. Results are Node's. */
class EverydayBuiltInsTest {
  private final List<String> letters = JsArrays.of("a", "b", "c");

  @Test
  void reductionsPassTheIndexFromEitherEnd() {
    assertThat(Each.reduce(letters, (r, v, i) -> r + v + Js.string(i), "")).isEqualTo("a0b1c2");
    assertThat(Each.<String>reduce(letters, (r, v, i) -> r + v + Js.string(i))).isEqualTo("ab1c2");
    assertThat(Each.reduceRight(letters, (r, v, i) -> r + v + Js.string(i), ""))
        .isEqualTo("c2b1a0");
    assertThat(Each.<String>reduceRight(letters, (r, v) -> r + v)).isEqualTo("cba");
  }

  @Test
  void aReductionSkipsWhatItsCallbackRemoved() {
    String result =
        Each.reduceRight(
            letters,
            (r, v) -> {
              JsArrays.setLength(letters, 1);
              return r + v;
            },
            "");
    assertThat(result).isEqualTo("ca");
  }

  @Test
  void callbacksFindAndMakeElements() {
    assertThat(ArraySearch.findLastIndex(letters, v -> v.compareTo("c") < 0)).isEqualTo(1);
    assertThat(ArraySearch.findLastIndex(letters, (v, i) -> i > 5)).isEqualTo(-1);
    assertThat(JsArrays.generate(2.5, i -> i * 2)).containsExactly(0.0, 2.0);
    assertThat(JsArrays.generate(-1, i -> i)).isEmpty();
  }

  @Test
  void aListCannotGrowHoles() {
    assertThatThrownBy(() -> JsArrays.setLength(letters, 4))
        .hasToString(
            "RangeError: Cannot set length 4 of an array of length 3: this list has no holes, so make it with new Array(length), or use a Map");
  }

  @Test
  void theEntriesOfAMapAreLive() {
    Map<String, Integer> map = JsMaps.set(JsMaps.set(new JsMap<>(), "b", 1), "1", 2);
    List<String> seen = new ArrayList<>();
    JsMaps.forEach(
        map,
        (value, key) -> {
          seen.add(key + value);
          map.remove("1");
          map.put("c", 3);
        });
    assertThat(seen).containsExactly("b1", "c3");
    assertThat(Printed.log(Each.map(JsMaps.entries(map), entry -> entry)))
        .isEqualTo("[ [ 'b', 1 ], [ 'c', 3 ] ]\n");
  }

  @Test
  void theEntriesOfAnObjectAreACopyWithIntegerKeysFirst() {
    Map<String, Integer> object = new LinkedHashMap<>();
    object.put("b", 1);
    object.put("10", 2);
    object.put("2", 3);
    List<Map.Entry<String, Integer>> entries = JsMaps.entries(object);
    object.put("b", 9);
    assertThat(Printed.log(entries)).isEqualTo("[ [ '2', 3 ], [ '10', 2 ], [ 'b', 1 ] ]\n");
  }

  @Test
  void aBigintLooselyEqualsItsValue() {
    assertThat(
            Printed.log(
                Js.looseEquals(BigInteger.ONE, "1"),
                Js.looseEquals(BigInteger.ONE, "1.0"),
                Js.looseEquals(true, BigInteger.ONE),
                Js.looseEquals(BigInteger.valueOf(16), "0x10"),
                Js.looseEquals(BigInteger.TWO, 2.5)))
        .isEqualTo("true false true true false\n");
  }

  /** The expected times are Node's. */
  @Test
  void aDateOutsideTheStandardsFormsIsReadAsNodeReadsIt() {
    assertThat(JsDates.parse("week 7 UTC")).isEqualTo(993_945_600_000.0);
    assertThat(JsDates.parse("Tue, 02 Jan 2024 03:04:05 EST")).isEqualTo(1_704_182_645_000.0);
    assertThat(JsDates.parse("2024-01-02 03:04:05.678+05:30")).isEqualTo(1_704_144_845_678.0);
    assertThat(JsDates.parse(" 2024-01-02T03:04:05.000Z ")).isNaN();
    assertThat(JsDates.parse("024-01-02T03:04:05.000Z")).isNaN();
    assertThat(JsDates.parse("13/13/2024")).isNaN();
  }
}
