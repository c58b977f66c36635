package dev.ts2java.runtime.json.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.ts2java.runtime.json.JsonPattern;
import java.math.BigDecimal;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  /** Node prints each of these as it stands here. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "1",
        "-1.5",
        "100",
        "0.000001",
        "1e-7",
        "1.5e-7",
        "0.30000000000000004",
        "123456789012345680000",
        "1e+21",
        "1e+23",
        "2e+23",
        "5e-324",
        "1e-323",
        "1.7976931348623157e+308",
        "5.684341886080802e-14",
        "NaN",
        "-Infinity"
      })
  void printsAsNode(String text) {
    assertThat(NumberText.of(Double.parseDouble(text))).isEqualTo(text).matches(JsonPattern.NUMBER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-0", "01", "1.0", "1.", ".5", "+1", "1e21", "1e+021", "0.0000001", "0x1"})
  void theNumberPatternRefusesOtherSpellings(String text) {
    assertThat(text).doesNotMatch(JsonPattern.NUMBER);
  }

  @Property(seed = "1", tries = 5000)
  void anyDoubleHasTheShortestDigits(@ForAll long bits) {
    // Spread the bits, since generated longs are mostly small.
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    Assume.that(Double.isFinite(number) && Math.abs(number) >= Double.MIN_NORMAL);
    hasShortestDigits(number);
  }

  @Property(seed = "2", tries = 2046)
  void powersOfTwoHaveTheShortestDigits(@ForAll @IntRange(min = -1022, max = 1023) int exponent) {
    hasShortestDigits(Math.scalb(1.0, exponent));
  }

  @Property(seed = "3")
  void everydayDecimalsComeBackAsTyped(@ForAll int digits, @ForAll @IntRange(max = 6) int scale) {
    String typed = BigDecimal.valueOf(digits, scale).stripTrailingZeros().toPlainString();
    assertThat(NumberText.of(Double.parseDouble(typed))).isEqualTo(typed);
  }

  /** Compares with Jackson's Schubfach, which chooses the same digits as JavaScript. */
  private static void hasShortestDigits(double number) {
    String text = NumberText.of(number);
    assertThat(text).matches(JsonPattern.NUMBER);
    assertThat(new BigDecimal(text)).isEqualByComparingTo(NumberOutput.toString(number, true));
  }
}
