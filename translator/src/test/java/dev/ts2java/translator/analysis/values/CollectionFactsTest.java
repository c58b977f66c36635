package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.ir.Expr;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CollectionFactsTest {
  @TempDir Path folder;

  @Test
  void takesAListForConstantOnlyIfNobodyCanChangeIt() throws IOException {
    Analysed code =
        new Analysed(
            folder,
            """
            const read = ["read"], pushed = ["pushed"], aliased = ["aliased"], returned = ["returned"];
            function grow(all: string[]) { all.push("x"); }
            export function has(it: string) { return read.includes(it); }
            export function change() { pushed.push("x"); grow(aliased); }
            export function give() { return returned; }
            """);
    CollectionFacts facts = code.facts.collections();
    assertThat(
            code.expressionsThat(it -> it instanceof Expr.ArrayOf && facts.isConstant(it.span())))
        .containsExactly("[\"read\"]");
  }

  @Test
  void knowsTheCallbacksThatLeaveTheirArrayAlone() throws IOException {
    Analysed code =
        new Analysed(
            folder,
            """
            export function g() {
              const all = ["a"], other = ["b"];
              all.forEach((it) => other.push(it));
              all.forEach(() => all.pop());
            }
            """);
    CollectionFacts facts = code.facts.collections();
    assertThat(code.expressionsThat(it -> facts.isSteady(it.span())))
        .contains("all.forEach((it) => other.push(it))")
        .doesNotContain("all.forEach(() => all.pop())");
  }

  @Test
  void knowsTheCallbacksWithoutEffects() throws IOException {
    Analysed code =
        new Analysed(
            folder,
            """
            function noisy(it: string) { console.log(it); return it; }
            export function g(all: string[]) {
              return [all.map((it) => it + "!"), all.map((it) => noisy(it))];
            }
            """);
    CollectionFacts facts = code.facts.collections();
    assertThat(code.expressionsThat(it -> facts.isPure(it.span())))
        .contains("all.map((it) => it + \"!\")")
        .doesNotContain("all.map((it) => noisy(it))");
  }

  @Test
  void knowsTheReadsThatALoopKeepsInBounds() throws IOException {
    Analysed code =
        new Analysed(
            folder,
            """
            export function g(text: string, other: string) {
              let all = "";
              for (let i = 0; i < text.length; i++) all += text[i] + text[i + 1] + other[i];
              return all;
            }
            """);
    assertThat(code.expressionsThat(it -> it instanceof Expr.Index && code.facts.isInBounds(it)))
        .containsExactly("text[i]");
  }
}
