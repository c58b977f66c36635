package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java of a module does not depend on code that it has nothing to do with. */
class UnrelatedModuleTest {
  private static final String MAIN =
      """
      class Counter {
        count = 0;
        get doubled() { return this.count * 2; }
        start() { this.count++; }
      }
      function greet(name: string) { console.log("Hello, " + name); }
      function* numbers() { yield 1; }
      const names = ["a", "b"];
      for (const name of names) greet(name);
      try {
        JSON.parse("{");
      } catch (error) {
        console.log(error instanceof Error, error === "x");
      }
      const greeters: ((name: string) => void)[] = [greet];
      const loose: any = { size: 1 };
      const counter = new Counter();
      counter.start();
      console.log(greeters.length, numbers().next().value, loose.size, counter.doubled);
      export {};
      """;

  static List<Named<String>> others() {
    return List.of(
        Named.of("pushes to a string[]", "export function add(all: string[]) { all.push(''); }"),
        Named.of("throws a string", "export function fail() { throw 'x'; }"),
        Named.of(
            "compares functions",
            "export function same(a: (s: string) => void, b: typeof a) { return a === b; }"),
        Named.of("writes through any", "export function mark(it: any) { it.seen = it.size; }"),
        Named.of("is async", "export async function later() { return 1; }"),
        Named.of("has a generator with a result", "export function* one() { yield 1; return 2; }"),
        Named.of(
            "calls a method early",
            "export class Eager { constructor() { this.start(); } start() {} }"));
  }

  @ParameterizedTest(name = "one that {0}")
  @MethodSource("others")
  void changesNoOtherJava(String other) {
    Map<String, String> alone = translate(Map.of("main.ts", MAIN));
    Map<String, String> beside = translate(Map.of("main.ts", MAIN, "other.ts", other));

    assertThat(alone).containsKeys("unrelated/Main.java", "unrelated/Counter.java");
    assertThat(beside).hasSizeGreaterThan(alone.size());
    alone.forEach((path, text) -> assertThat(beside.get(path)).as(path).isEqualTo(text));
  }

  private static Map<String, String> translate(Map<String, String> inputs) {
    return Translation.of("unrelated", inputs, List.of()).sources();
  }
}
