package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.AwaitedItems;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Routine;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Generates loops and labelled blocks, and the jumps out of them. */
final class Loops extends StatementPart {
  /** These give a copy, unless they are told that a loop wants their items. */
  private static final Set<BuiltIn> LIVE =
      EnumSet.of(
          BuiltIn.MAP_KEYS,
          BuiltIn.MAP_VALUES,
          BuiltIn.SET_ENTRIES,
          BuiltIn.ARRAY_KEYS,
          BuiltIn.ARRAY_ENTRIES);

  Loops(Frame frame) {
    super(frame);
  }

  List<JavaStmt> of(Stmt node) {
    if (node instanceof Stmt.Jump it) {
      return jump(it);
    } else if (node instanceof Stmt.Block it) {
      return List.of(new JavaStmt.Block(labelOf(it.label()), body(it.label(), false, it.parts())));
    } else if (node instanceof Stmt.Each it) {
      return List.of(frame.scoped(() -> each(it)));
    } else if (node instanceof Stmt.Loop it) {
      return frame.scoped(() -> loop(it));
    }
    throw Refusal.WAIT_IN_PLAIN_FUNCTION.of();
  }

  private List<JavaStmt> jump(Stmt.Jump node) {
    String label = node.label();
    Routine.Open target =
        frame.routine.open.stream()
            .filter(it -> label == null ? it.isLoop() : label.equals(it.label()))
            .findFirst()
            .orElseThrow(Refusal.JUMP_WITHOUT_TARGET::of);
    return target.waits()
        ? continuations()
            .step(
                node.breaks() ? "breakLoop" : "continueLoop",
                Stream.ofNullable(label).map(Value::constant).toArray(Value[]::new))
        : List.of(new JavaStmt.Jump(node.breaks(), labelOf(label)));
  }

  /**
   * Java's {@code for} declares variables of one type, so all but the last stand before it, in a
   * block.
   */
  private List<JavaStmt> loop(Stmt.Loop node) {
    int last = node.start().size() - 1;
    Stmt.Declare counter =
        last >= 0 && node.start().get(last) instanceof Stmt.Declare it ? it : null;
    List<JavaStmt> before =
        statements().sequence(node.start().subList(0, counter != null ? last : last + 1));
    JavaStmt.Declare start = counter == null ? null : declarations().of(counter);
    Expr condition = node.condition();
    Value test = condition == null ? Value.constant(true) : operators().condition(condition);
    List<JavaStmt> all =
        !node.testsLast() && Objects.equals(test.constant(), false)
            ? Java.concat(before, Stream.<JavaStmt>ofNullable(start).toList())
            : Java.concat(
                before,
                List.of(
                    new JavaStmt.Loop(
                        labelOf(node.label()),
                        start,
                        test,
                        node.steps().stream()
                            .flatMap(it -> effects().evaluate(it).stream())
                            .toList(),
                        body(node.label(), true, node.parts()),
                        node.testsLast())));
    return before.stream().anyMatch(JavaStmt.Declare.class::isInstance)
        ? List.of(new JavaStmt.Block(null, all))
        : all;
  }

  /** What a loop iterates over; a set and a map's entries show what is added meanwhile. */
  Value itemsOf(Stmt.Each node) {
    Expr given = node.source();
    Value own = node.awaits() ? null : steadyItemsOf(node);
    if (own != null) {
      return own;
    }
    Value source =
        given instanceof Expr.Call call
                && call.callee() instanceof Expr.Property method
                && method.member() instanceof Member.OfBuiltIn it
                && LIVE.contains(it.which())
            ? states()
                .unwrapped(expressions().of(given, JavaType.of(Library.ITERABLE, Value.ANY)))
                .fresh()
            : expressions().present(given);
    return shapes.itemOf(source.type()) != null
        ? source
        : source.is(Library.MAP)
            ? iterables().entriesOf(source).fresh()
            : iterables().isIterable(source)
                ? iterables().itemsOf(source)
                : dynamicValues().iterable(source, Library.ITERABLE);
  }

  /** The keys, values or entries of a map that does not change meanwhile; null for all else. */
  private @Nullable Value steadyItemsOf(Stmt.Each node) {
    Expr given = node.source();
    Expr.Property method =
        given instanceof Expr.Call call && call.callee() instanceof Expr.Property it ? it : null;
    boolean ofEntries = given.valueType().type() instanceof DataType.MapOf;
    if (!jdk().facts().isSteady(node)
        || !jdk().areRegular()
        || given.valueType().type() instanceof DataType.SetOf
        || !(ofEntries || method != null)) {
      return null;
    }
    Value map = expressions().present(ofEntries || method == null ? given : method.owner());
    if (!map.is(Library.MAP)) {
      return null;
    }
    List<JavaType> parts = map.type().arguments();
    boolean ofKeys = !ofEntries && Objects.requireNonNull(method).name().equals("keys");
    return map.call(
        Effect.READS,
        JavaType.of(
            Library.SET,
            ofEntries ? new JavaType(Library.ENTRY, parts, List.of()) : parts.get(ofKeys ? 0 : 1)),
        ofEntries ? "entrySet" : ofKeys ? "keySet" : "values");
  }

  /** A loop over a list that does not change meanwhile, with the index of each item. */
  @Nullable List<JavaStmt> counted(
      @Nullable String label, Expr source, Variable item, Variable index, List<Stmt> body) {
    Value given = expressions().present(source);
    if (!given.is(Library.LIST)) {
      return null;
    }
    Value list = frame.prelude.store(Temporaries.nameFor(source), given);
    return frame.scoped(
        () -> {
          Local counter = Local.declared(index.name(), Value.INT, false);
          frame.bind(index, counter.read());
          JavaType type = list.type().arguments().get(0);
          JavaStmt first =
              new JavaStmt.Declare(
                  frame.declare(item, type.unboxed()),
                  list.call(Effect.READS, type, "get", counter.read()));
          List<JavaStmt> rest = body(label, true, body);
          return List.of(
              new JavaStmt.Loop(
                  labelOf(label),
                  new JavaStmt.Declare(counter, Value.constant(0.0)),
                  Java.binary(
                      Value.BOOLEAN,
                      counter.read(),
                      "<",
                      list.call(Effect.PURE, Value.INT, "size")),
                  Java.discard(
                      Value.of(Value.INT, new JavaExpr.Increment(counter.read(), "++", false))),
                  item.is(Variable.Trait.UNUSED) ? rest : Java.concat(List.of(first), rest),
                  false));
        });
  }

  private JavaStmt each(Stmt.Each node) {
    if (node.waits()) {
      return eachAwaited(node);
    }
    Value items = itemsOf(node);
    Local item =
        frame.declare(
            node.variable(), Objects.requireNonNull(shapes.itemOf(items.type())).unboxed());
    List<JavaStmt> body = body(node.label(), true, node.parts());
    if (shapes.isLazy(items.type())) {
      // A loop that ends early ends its generator too.
      Value iterator = iterables().start(items);
      Local own = Local.temporary(item.name() + " iterator", iterator.type());
      return new JavaStmt.Try(
          new JavaStmt.Declare(own, iterator),
          List.of(new JavaStmt.ForEach(labelOf(node.label()), item, own.read(), body)),
          null,
          List.of());
    }
    // JavaScript sees what the body adds to an array, where Java's iterator would fail.
    boolean live =
        items.is(Library.LIST)
            && !items.isFresh()
            && frame.program.facts.values().mayResizeWhileIterated(node);
    return new JavaStmt.ForEach(
        labelOf(node.label()),
        item,
        live ? Java.callStatic(Effect.READS, items.type(), JsArrays.class, "live", items) : items,
        body);
  }

  /** {@code for await}, in a plain method. */
  private JavaStmt eachAwaited(Stmt.Each node) {
    Value source = expressions().present(node.source());
    JavaType type = Java.type(AwaitedItems.class, source.type().arguments());
    Local item = frame.declare(node.variable(), type.arguments().get(0).unboxed());
    Local own = Local.temporary(item.name() + " iterator", type);
    return new JavaStmt.Try(
        new JavaStmt.Declare(
            own, Java.callStatic(Effect.WRITES, type, AwaitedItems.class, "of", source)),
        List.of(
            new JavaStmt.ForEach(
                labelOf(node.label()), item, own.read(), body(node.label(), true, node.parts()))),
        null,
        List.of());
  }

  private List<JavaStmt> body(@Nullable String label, boolean isLoop, List<Stmt> body) {
    return frame.routine.within(
        new Routine.Open(label, isLoop, false), () -> statements().block(body));
  }

  private static @Nullable String labelOf(@Nullable String label) {
    return label == null ? null : Spelling.inCode(label);
  }
}
