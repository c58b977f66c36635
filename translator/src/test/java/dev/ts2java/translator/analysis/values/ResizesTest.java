package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.ir.Stmt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResizesTest {
  @TempDir Path folder;

  /** The variables of the loops whose list may change. */
  private List<String> disturbed(String... texts) throws IOException {
    Analysed code = new Analysed(folder, texts);
    return code.statements.stream()
        .flatMap(
            it ->
                it instanceof Stmt.Each loop && code.facts.mayResizeWhileIterated(loop)
                    ? Stream.of(loop.variable().name())
                    : Stream.empty())
        .toList();
  }

  @Test
  void followsAListThroughFieldsAndCalls() throws IOException {
    assertThat(
            disturbed(
                """
            const queue = ["a"], names = ["b"];
            function add(to: { items: string[] }) { to.items.push("c"); }
            for (const grown of queue) add({ items: queue });
            for (const kept of names) add({ items: queue });
            """))
        .containsExactlyInAnyOrder("grown");
  }

  @Test
  void ignoresAChangeThatTheBodyCannotReach() throws IOException {
    assertThat(
            disturbed(
                """
            const names = ["a"];
            function show(name: string) { console.log(name); }
            for (const kept of names) show(kept);
            names.push("b");
            """))
        .isEmpty();
  }

  @Test
  void followsCallbacksGettersAndGenerators() throws IOException {
    assertThat(
            disturbed(
                """
            const all = [1, 2, 3];
            const drop = new Map([["last", () => all.pop()]]);
            const taker = { get first() { return all.shift(); } };
            function* growing() { all.push(4); yield 1; }
            const started = growing();
            for (const byCallback of all) drop.get("last")?.();
            for (const byGetter of all) console.log(taker.first);
            for (const byGenerator of all) started.next();
            for (const byLength of all) all.length = 0;
            for (const byIndex of all) all[all.length] = byIndex;
            for (const ofValues of all.values()) all.pop();
            for (const ofCopy of [...all]) all.pop();
            """))
        .containsExactlyInAnyOrder(
            "byCallback", "byGetter", "byGenerator", "byLength", "byIndex", "ofValues");
  }

  @Test
  void followsAListThroughAny() throws IOException {
    assertThat(
            disturbed(
                """
            const names = ["a"];
            function add(box: any, key: string) { box[key].push("b"); }
            for (const grown of names) add({ names }, "names");
            """))
        .containsExactlyInAnyOrder("grown");
  }

  @Test
  void letsJavaPassOneListTwice() throws IOException {
    assertThat(
            disturbed(
                """
            export function copy(from: string[], to: string[]) { for (const same of from) to.push(same); }
            export function sizes(from: string[], to: number[]) { for (const other of from) to.push(other.length); }
            export function collect(from: string[]) {
              const made: string[] = [];
              for (const fresh of from) made.push(fresh);
              return made;
            }
            """))
        .containsExactlyInAnyOrder("same");
  }

  @Test
  void letsJavaPassBackOnlyWhatConnectedModulesGive() throws IOException {
    assertThat(
            disturbed(
                """
            export function each(all: string[], visit: () => void) { for (const alone of all) visit(); }
            """,
                """
            export function each(all: string[], visit: () => void) { for (const beside of all) visit(); }
            export function add(all: string[]) { all.push(""); }
            """))
        .containsExactlyInAnyOrder("beside");
  }

  @Test
  void letsAnyCodeRunWhileALoopWaits() throws IOException {
    assertThat(
            disturbed(
                """
            const jobs = [1], done = [2];
            async function work() {
              for (const job of jobs) await Promise.resolve(job);
              for (const kept of done) await Promise.resolve(kept);
            }
            work();
            jobs.push(3);
            """))
        .containsExactlyInAnyOrder("job");
  }
}
