package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The oracle's Node has no {@code DisposableStack}, so the expected output is from Node 24. */
class DisposableStackTest {
  @Test
  void printsWhatNodePrints() throws Exception {
    Programs programs = new Programs("stacks");
    programs.add(
        "stacks",
        """
        class Handle { constructor(readonly name: string) {} [Symbol.dispose]() { console.log("close", this.name); } }
        function open(): DisposableStack {
          using stack = new DisposableStack();
          const first = stack.use(new Handle("a"));
          stack.use(null);
          const id = stack.adopt(7, (it) => console.log("release", it + 1));
          stack.defer(() => console.log("deferred", first.name, id));
          return stack.move();
        }
        const moved = open();
        console.log("opened", moved.disposed);
        moved.dispose();
        moved.dispose();
        try { moved.defer(() => {}); } catch (error) { console.log(moved.disposed, (error as Error).name); }
        try {
          using stack = new DisposableStack();
          stack.defer(() => { throw new Error("one"); });
          stack.defer(() => { throw new Error("two"); });
        } catch (error) { console.log((error as Error).name); }
        async function main() {
          await using stack = new AsyncDisposableStack();
          stack.use(new Handle("b"));
          stack.defer(async () => { await null; console.log("late"); });
          console.log("body");
        }
        main().then(() => console.log("done"));
        export {};
        """);

    assertThat(programs.output("stacks"))
        .isEqualTo(
            """
        opened false
        deferred a 7
        release 8
        close a
        true ReferenceError
        SuppressedError
        body
        late
        close b
        done
        """);
  }
}
