package dev.ts2java.translator.emit.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinesTest {
  private static List<String> laid(Text text) {
    return Lines.of(List.of(text)).stream().map(Lines.Line::text).toList();
  }

  private static Text call(String name, Text... arguments) {
    return Text.of(name, Text.parenthesized(List.of(arguments), Text.LINE));
  }

  private static Text word(int width) {
    return Text.of("x".repeat(width));
  }

  @Test
  void keepsWhatFitsOnOneLine() {
    assertThat(laid(call("f", word(47), word(48))))
        .containsExactly("f(" + "x".repeat(47) + ", " + "x".repeat(48) + ")");
  }

  @Test
  void countsWhatFollowsAGroup() {
    assertThat(laid(Text.of(call("f", word(47), word(48)), ";")))
        .containsExactly("f(", "    " + "x".repeat(47) + ",", "    " + "x".repeat(48) + ");");
  }

  @Test
  void movesArgumentsTogetherToTheNextLine() {
    assertThat(laid(call("f".repeat(30), word(40), word(40))))
        .containsExactly(
            "f".repeat(30) + "(", "    " + "x".repeat(40) + ", " + "x".repeat(40) + ")");
  }

  @Test
  void breaksTheOuterGroupFirst() {
    assertThat(laid(call("f", call("g", word(60)), word(60))))
        .containsExactly("f(", "    g(" + "x".repeat(60) + "),", "    " + "x".repeat(60) + ")");
  }

  @Test
  void fillsLines() {
    assertThat(laid(Text.indented(word(40), Text.FILL, word(40), Text.FILL, word(40))))
        .containsExactly("x".repeat(40) + " " + "x".repeat(40), "    " + "x".repeat(40));
  }

  @Test
  void letsALambdaOpenOnTheLineOfItsCall() {
    assertThat(laid(call("f", Text.of("it -> ", Text.braced(List.of(word(98)))))))
        .containsExactly("f(it -> {", "  " + "x".repeat(98), "})");
  }

  @Test
  void indentsABodyFromItsStatementAndNotFromABrokenCondition() {
    assertThat(
            laid(
                Text.of(
                    "if (",
                    Text.indented(word(60), Text.LINE, word(60)),
                    ") ",
                    Text.body(List.of(word(1))))))
        .containsExactly("if (" + "x".repeat(60), "    " + "x".repeat(60) + ") {", "  x", "}");
  }

  @Test
  void movesAValueWholeBelowItsVariable() {
    assertThat(laid(Text.of("v".repeat(30) + " =", new Text.Hanging(call("f", word(80)), true))))
        .containsExactly("v".repeat(30) + " =", "    f(" + "x".repeat(80) + ")");
  }
}
