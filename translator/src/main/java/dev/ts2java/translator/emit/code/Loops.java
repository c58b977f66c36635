package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes loops and labelled blocks, and the jumps out of them. */
final class Loops {
  /** A loop or a block that is being written, and how its body has been left. */
  static final class Open {
    final @Nullable String label;
    final boolean isLoop;
    final boolean waits;
    boolean broken;

    Open(@Nullable String label, boolean isLoop, boolean waits) {
      this.label = label;
      this.isLoop = isLoop;
      this.waits = waits;
    }
  }

  private final Frame frame;

  /**
   * How many calls of the program's own code, and changes of a list's length, have been written.
   */
  private int calls;

  private final List<JavaType> resized = new ArrayList<>();

  Loops(Frame frame) {
    this.frame = frame;
  }

  void noteCall() {
    calls++;
  }

  /** Notes that a list's length or order changes, which Java's iterators refuse. */
  void noteResize(JavaType list) {
    if (list.base() == Library.LIST) {
      resized.add(itemOf(list));
      frame.demands.ask(Demands.Kind.RESIZE, itemOf(list));
    }
  }

  /** Notes that one list is used under two item types. */
  void noteAlias(JavaType first, JavaType second) {
    Stream.of(first, second).forEach(it -> noteResize(JavaType.of(Library.LIST, it)));
  }

  /** A list of a type variable may be any list. */
  private static JavaType itemOf(JavaType list) {
    return Generics.in(list).findAny().isPresent() ? Value.ANY : list.arguments().get(0);
  }

  /** Whether any code changes the length of a list like this one. */
  boolean mayResize(Value list) {
    return !frame.containers.isFresh(list)
        && (frame.demands.has(Demands.Kind.RESIZE, itemOf(list.type()))
            || frame.demands.has(Demands.Kind.RESIZE, Value.ANY)
            || itemOf(list.type()).equals(Value.ANY));
  }

  CodeBlock write(Stmt node) {
    if (node instanceof Stmt.Jump it) {
      return jump(it);
    } else if (node instanceof Stmt.Block it) {
      Open block = new Open(it.label(), false, false);
      Set<String> before = frame.known.snapshot();
      CodeBlock code = frame.code("$L$L\n", labelOf(block), body(block, it.parts()));
      if (block.broken) {
        frame.known.restore(before);
        frame.known.forgetChanging();
        frame.reachable = true;
      }
      return code;
    } else if (node.awaits() && !(node instanceof Stmt.Each || node instanceof Stmt.Loop)) {
      throw Refusal.WAIT_IN_PLAIN_FUNCTION.of();
    }
    return node instanceof Stmt.Each it ? each(it) : loop((Stmt.Loop) node);
  }

  private CodeBlock jump(Stmt.Jump node) {
    String label = node.label();
    Open target =
        frame.routine.open.stream()
            .filter(it -> label == null ? it.isLoop : label.equals(it.label))
            .findFirst()
            .orElseThrow(() -> Refusal.JUMP_WITHOUT_TARGET.of());
    target.broken |= node.breaks();
    String word = node.breaks() ? "break" : "continue";
    return target.waits
        ? frame.continuations.step(
            word + "Loop", Stream.ofNullable(label).map(Value::constant).toArray())
        : frame.statements.ending(
            CodeBlock.of("$L$L;\n", word, label == null ? "" : " " + Spelling.inCode(label)));
  }

  private CodeBlock loop(Stmt.Loop node) {
    return frame.scoped(
        () -> {
          int last = node.start().size() - 1;
          Stmt.Declare counter =
              last >= 0 && node.start().get(last) instanceof Stmt.Declare it ? it : null;
          Map.Entry<CodeBlock, CodeBlock> done =
              frame.order.apart(
                  () -> {
                    frame.order.precede(
                        frame.statements.sequence(
                            node.start().subList(0, counter != null ? last : last + 1)));
                    CodeBlock start =
                        counter != null
                            ? frame.declarations.of(counter, counts(counter, node))
                            : CodeBlock.of("");
                    return frame.order.perhaps(() -> repeat(node, start));
                  });
          return done.getValue().isEmpty()
              ? done.getKey()
              : frame.code("{\n$>$L$L$<}\n", done.getValue(), done.getKey());
        });
  }

  /**
   * Whether a counter goes in whole steps from a length, or the like, towards one, and so fits an
   * int.
   */
  private boolean counts(Stmt.Declare counter, Stmt.Loop loop) {
    Variable variable = counter.variable();
    Expr step = loop.steps().size() == 1 ? loop.steps().get(0) : null;
    String sign =
        step instanceof Expr.Increment it
            ? it.operator().substring(1)
            : step instanceof Expr.Assign it
                    && it.value() instanceof Expr.Constant by
                    && by.value() instanceof Double size
                    && size > 0
                    && isWhole(by)
                ? it.operator()
                : "";
    return variable.is(Variable.Trait.COUNTER)
        && !Declarations.needsCell(variable)
        && counter.value() != null
        && isWhole(counter.value())
        && loop.condition() instanceof Expr.Binary test
        && test.left() instanceof Expr.Read read
        && read.variable().equals(variable)
        && isWhole(test.right())
        && (test.operator().matches("<=?")
            ? sign.equals("+")
            : test.operator().matches(">=?") && sign.equals("-"));
  }

  private boolean isWhole(Expr value) {
    if (value instanceof Expr.Binary it) {
      return it.operator().matches("[-+]") && isWhole(it.left()) && isWhole(it.right());
    }
    boolean simple =
        value instanceof Expr.Constant
            || value instanceof Expr.Read
            || (value instanceof Expr.Property it
                && it.name().matches("length|size")
                && !Effects.in(it));
    return simple && frame.expressions.trial(value).type().equals(Value.INT);
  }

  private CodeBlock repeat(Stmt.Loop node, CodeBlock start) {
    frame.known.forgetChanging();
    Set<String> before = frame.known.snapshot();
    Value test = node.testsLast() ? null : test(node);
    frame.known.add(test == null ? Set.of() : test.proofs().whenTrue());
    Set<String> inside = frame.known.snapshot();
    Open loop = new Open(node.label(), true, false);
    CodeBlock body =
        Objects.equals(test == null ? null : test.constant(), false)
            ? null
            : body(loop, node.parts());
    frame.known.restore(inside);
    frame.known.forgetChanging();
    List<CodeBlock> steps = node.steps().stream().map(this::step).toList();
    test = test != null ? test : test(node);
    frame.known.restore(before);
    frame.known.add(loop.broken ? Set.of() : test.proofs().whenFalse());
    frame.reachable = loop.broken || !Objects.equals(test.constant(), true);
    if (body == null || node.testsLast()) {
      return body == null
          ? CodeBlock.of("")
          : frame.code("$Ldo $L while ($L);\n", labelOf(loop), body, test);
    }
    return start.isEmpty() && steps.isEmpty()
        ? frame.code("$Lwhile ($L) $L\n", labelOf(loop), test, body)
        : frame.code("$Lfor ($L; $L; $L) $L\n", labelOf(loop), start, test, steps, body);
  }

  private Value test(Stmt.Loop node) {
    Expr condition = node.condition();
    return condition == null ? Value.constant(true) : frame.operators.condition(condition);
  }

  /** Java takes assignments and calls there. Anything else is run for the value of a call. */
  private CodeBlock step(Expr step) {
    Map.Entry<CodeBlock, CodeBlock> done =
        frame.scoped(() -> frame.order.apart(() -> frame.effects.evaluate(step)));
    CodeBlock sole = frame.sole;
    frame.sole = null;
    return sole != null && done.getValue().isEmpty()
        ? sole
        : frame.code(
            "$T.ignore(switch (0) {\n$>default -> {\n$>$L$Lyield true;\n$<}\n$<})",
            Dynamic.class,
            done.getValue(),
            done.getKey());
  }

  /** What a loop iterates over; a set and a map's entries show what is added meanwhile. */
  Value itemsOf(Stmt.Each node) {
    Value source = frame.expressions.present(node.source());
    return frame.sequences.itemOf(source.type()) != null
        ? source
        : source.is(Library.MAP)
            ? frame.containers.fresh(frame.arrays.entriesOf(source))
            : frame.arrays.itemsOf(source);
  }

  private CodeBlock each(Stmt.Each node) {
    Value items = itemsOf(node);
    JavaType item = Objects.requireNonNull(frame.sequences.itemOf(items.type())).unboxed();
    frame.known.forgetChanging();
    Set<String> before = frame.known.snapshot();
    Open loop = new Open(node.label(), true, false);
    CodeBlock code =
        frame.scoped(
            () -> {
              String name = frame.name(node.variable().name());
              frame.bind(node.variable(), frame.local(name, item), true);
              int callsBefore = calls;
              int resizedBefore = resized.size();
              if (frame.sequences.isLazy(items.type())) {
                return closing(items, loop, item, name, node.parts());
              }
              CodeBlock body = body(loop, node.parts());
              // JavaScript sees what the body adds to an array, where Java's iterator would fail.
              boolean live =
                  items.is(Library.LIST)
                      && mayResize(items)
                      && (calls > callsBefore
                          || resized
                              .subList(resizedBefore, resized.size())
                              .contains(itemOf(items.type())));
              return frame.code(
                  "$Lfor ($T $L : $L) $L\n",
                  labelOf(loop),
                  item,
                  name,
                  live ? frame.code("$T.live($L)", JsArrays.class, items) : items,
                  body);
            });
    frame.known.restore(before);
    frame.reachable = true;
    return code;
  }

  /** A loop that ends early ends its generator too. */
  private CodeBlock closing(Value items, Open loop, JavaType item, String name, List<Stmt> body) {
    Value iterator = frame.sequences.start(items);
    String own = frame.name(name + " iterator");
    noteCall();
    return frame.code(
        "try ($T $L = $L) {\n$>$Lfor ($T $L : $L) $L\n$<}\n",
        iterator.type(),
        own,
        iterator,
        labelOf(loop),
        item,
        name,
        own,
        body(loop, body));
  }

  private CodeBlock body(Open loop, List<Stmt> body) {
    return within(loop, () -> frame.statements.block(body));
  }

  CodeBlock within(Open loop, Supplier<CodeBlock> work) {
    Deque<Open> open = frame.routine.open;
    open.push(loop);
    try {
      return work.get();
    } finally {
      open.pop();
    }
  }

  private static String labelOf(Open loop) {
    return loop.label == null ? "" : Spelling.inCode(loop.label) + ": ";
  }
}
