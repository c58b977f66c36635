package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Keeps JavaScript's order of evaluation where a part of an expression needs a variable or a
 * statement. Such a part goes before its statement if nothing could notice.
 */
final class Order {
  /** A value as it is first evaluated, and as it is read after that. */
  record Held(Value first, Value again) {}

  private final Frame frame;

  /** The statements that have to come before the one at hand. */
  private List<CodeBlock> before = new ArrayList<>();

  /** What the statement at hand has done so far. */
  private boolean changed = true;

  private boolean read;

  /** How many choices stand between the statement and the place at hand. */
  private int choices;

  Order(Frame frame) {
    this.frame = frame;
  }

  void noteChange() {
    changed = true;
  }

  /** Notes that something has been read that a call could change, or that may have thrown. */
  void noteRead() {
    read = true;
  }

  /** Runs work on a part that is not always evaluated. */
  <T> T perhaps(Supplier<T> work) {
    choices++;
    try {
      return work.get();
    } finally {
      choices--;
    }
  }

  /** From here to the end of the work around it, parts are not always evaluated. */
  void cutShort() {
    choices++;
  }

  <T> T chained(Supplier<T> work) {
    int outer = choices;
    try {
      return work.get();
    } finally {
      choices = outer;
    }
  }

  /** Whether the statement at hand has evaluated nothing yet. */
  boolean isUntouched() {
    return choices == 0 && !changed && !read;
  }

  /** Whether the statement at hand has changed nothing yet, and is sure to get here. */
  boolean isUnchanged() {
    return choices == 0 && !changed;
  }

  boolean isAlwaysReached() {
    return choices == 0;
  }

  /** The code of some work, and the statements that it needs before it. */
  <T> Map.Entry<T, CodeBlock> apart(Supplier<T> work) {
    List<CodeBlock> outer = before;
    boolean outerChanged = changed;
    boolean outerRead = read;
    int outerChoices = choices;
    before = new ArrayList<>();
    changed = false;
    read = false;
    choices = 0;
    try {
      T result = work.get();
      return Map.entry(result, CodeBlock.join(before, ""));
    } finally {
      before = outer;
      changed = outerChanged;
      read = outerRead;
      choices = outerChoices;
    }
  }

  /** Puts a statement before the one at hand. The caller knows that its place does not matter. */
  void precede(CodeBlock statement) {
    before.add(statement);
  }

  /**
   * A value whose work may {@link #precede} it with statements, before it evaluates anything else.
   */
  Value afterStatements(Supplier<Value> work) {
    if (isUntouched()) {
      return work.get();
    }
    Map.Entry<Value, CodeBlock> done = frame.scoped(() -> apart(() -> yielded(work.get())));
    Value value = done.getKey();
    changed = true;
    // Java's only expression that holds statements, and may assign to the variables around it.
    return done.getValue().isEmpty()
        ? value
        : frame
            .call(
                value.type(),
                "switch (0) {\n$>default -> {\n$>$Lyield $L;\n$<}\n$<}",
                done.getValue(),
                value)
            .binding(Binds.UNARY);
  }

  /** A lambda needs its type there, and javac takes {@code yield (Function<A, B>)} for a call. */
  private Value yielded(Value value) {
    boolean needsVariable =
        frame.lambdas.isBare(value)
            ? !value.type().equals(Value.ANY)
            : value.type().arguments().size() > 1 && value.code().toString().startsWith("(");
    return needsVariable && before.stream().anyMatch(it -> !it.isEmpty())
        ? declared(value, "result")
        : value;
  }

  /** Evaluates a value in a statement of its own, inside {@link #afterStatements}. */
  Value first(String name, Supplier<Value> work) {
    Map.Entry<Value, CodeBlock> done = apart(work);
    Value value = done.getKey();
    precede(done.getValue());
    return value.constant() != null || value.isNothing() || frame.known.isFixed(value.path())
        ? value
        : declared(value, name);
  }

  private Value declared(Value value, String wanted) {
    String name = frame.nameBefore(wanted);
    precede(frame.code("$T $L = $L;\n", value.type(), name, value));
    frame.known.fix(name);
    frame.known.add(frame.known.has(value.path()) ? Set.of(name) : Set.of());
    return frame.local(name, value.type());
  }

  /** Evaluates an expression once, for uses that follow at once. */
  Held hold(Expr expression, Function<Expr, Value> translate) {
    return hold(Temporaries.nameFor(expression), () -> translate.apply(expression));
  }

  private Held hold(String name, Supplier<Value> work) {
    boolean early = isUntouched();
    return holdJustWritten(work.get(), name, early);
  }

  /** The same for a value whose evaluation was the {@code first} thing in its statement, or not. */
  Held holdJustWritten(Value value, String name, boolean first) {
    if (canRepeat(value) || !first || choices > 0) {
      return hold(value, name);
    }
    changed = false;
    read = false;
    Value local = declared(value, name);
    return new Held(local, local);
  }

  /** The same for a value that has just been written. */
  Held hold(Value value, String wanted) {
    if (canRepeat(value)) {
      return new Held(value, value);
    } else if (choices == 0 && !changed) {
      Value local = declared(value, wanted);
      return new Held(local, local);
    }
    String name = frame.nameBefore(wanted);
    precede(frame.code("$T $L;\n", value.type(), name));
    changed = true;
    return new Held(
        new Value(
            frame.code("($L = $L)", name, value),
            value.type(),
            Binds.PRIMARY,
            false,
            name,
            null,
            Value.Proofs.NONE),
        frame.local(name, value.type()));
  }

  private static boolean canRepeat(Value value) {
    return value.repeatable()
        && value.binds() == Binds.PRIMARY
        && (value.path() != null || value.isNothing() || !value.type().has(JavaType.Flag.NULLABLE));
  }
}
