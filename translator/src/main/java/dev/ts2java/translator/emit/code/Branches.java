package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes {@code if} and {@code switch}. */
final class Branches {
  private final Frame frame;

  Branches(Frame frame) {
    this.frame = frame;
  }

  CodeBlock branch(Stmt.If node) {
    List<Stmt> rest = node.otherwise();
    Supplier<CodeBlock> otherwise =
        rest.size() == 1 && rest.get(0) instanceof Stmt.If it
            ? () -> chained(it)
            : () -> frame.statements.block(rest);
    return either(
        frame.operators.condition(node.condition()),
        () -> frame.statements.block(node.then()),
        rest.isEmpty() ? null : otherwise);
  }

  /** {@code else if}, unless its test needs statements before it. */
  private CodeBlock chained(Stmt.If node) {
    Map.Entry<CodeBlock, CodeBlock> done =
        frame.scoped(() -> frame.order.apart(() -> branch(node)));
    return done.getValue().isEmpty()
        ? done.getKey()
        : frame.code("{\n$>$L$L\n$<}", done.getValue(), done.getKey());
  }

  /** An {@code if} that the source has as an expression. */
  CodeBlock choose(Value test, Supplier<CodeBlock> then, @Nullable Supplier<CodeBlock> otherwise) {
    if (test.constant() instanceof Boolean known) {
      return known ? then.get() : otherwise == null ? CodeBlock.of("") : otherwise.get();
    }
    return frame.code(
        "$L\n",
        either(test, () -> braced(then), otherwise == null ? null : () -> braced(otherwise)));
  }

  private CodeBlock braced(Supplier<CodeBlock> statement) {
    return frame.code(
        "{\n$>$L$<}", frame.scoped(() -> frame.statements.whole(frame.place, statement)));
  }

  private CodeBlock either(
      Value test, Supplier<CodeBlock> whenTrue, @Nullable Supplier<CodeBlock> whenFalse) {
    Set<String> before = frame.known.snapshot();
    frame.known.add(test.proofs().whenTrue());
    CodeBlock then = whenTrue.get();
    Set<String> afterThen = frame.known.snapshot();
    boolean thenGoesOn = frame.reachable;
    frame.known.restore(before);
    frame.known.add(test.proofs().whenFalse());
    frame.reachable = true;
    CodeBlock otherwise = whenFalse == null ? null : whenFalse.get();
    if (!frame.reachable) {
      frame.known.restore(afterThen);
    } else if (thenGoesOn) {
      frame.known.meet(afterThen);
    }
    frame.reachable |= thenGoesOn;
    frame.sole = null;
    return otherwise == null
        ? frame.code("if ($L) $L", test, then)
        : frame.code("if ($L) $L else $L", test, then, otherwise);
  }

  /** Java's own switch takes strings and enums; any other is a chain of tests. */
  CodeBlock select(Stmt.Switch node) {
    Value subject = switchable(node);
    if (subject == null) {
      return frame.statements.sequence(node.asTests());
    }
    Elements elements = new Elements(frame);
    Set<String> before = frame.known.snapshot();
    List<Set<String>> ends = new ArrayList<>();
    CodeBlock.Builder cases = CodeBlock.builder();
    Set<String> taken = new HashSet<>();
    for (Stmt.Clause clause :
        Stream.concat(
                node.clauses().stream(), Stream.of(new Stmt.Clause(List.of(), node.otherwise())))
            .toList()) {
      List<String> labels =
          clause.values().stream()
              .map(it -> elements.labelOf(subject, Elements.keyOf((Expr.Constant) it)))
              .filter(taken::add)
              .toList();
      frame.known.restore(before);
      frame.reachable = true;
      if (!labels.isEmpty() || (clause.values().isEmpty() && !clause.body().isEmpty())) {
        cases.add(
            frame.code(
                "$L -> $L\n",
                labels.isEmpty() ? "default" : frame.code("case $L", labels),
                frame.statements.block(clause.body())));
      }
      if (frame.reachable) {
        ends.add(frame.known.snapshot());
      }
    }
    frame.reachable = !ends.isEmpty();
    ends.stream().findFirst().ifPresent(frame.known::restore);
    ends.forEach(frame.known::meet);
    return frame.code("switch ($L) {\n$>$L$<}\n", subject, cases.build());
  }

  private @Nullable Value switchable(Stmt.Switch node) {
    Expr subject = node.subject() instanceof Expr.Narrowed it ? it.operand() : node.subject();
    if (node.awaits()
        || node.clauses().isEmpty()
        || !node.clauses().stream()
            .flatMap(it -> it.values().stream())
            .allMatch(Expr.Constant.class::isInstance)) {
      return null;
    }
    Value value = subject instanceof Expr.Read ? frame.expressions.of(node.subject()) : null;
    if (subject instanceof Expr.Property it && !(it.owner() instanceof Expr.ClassName)) {
      Value owner = frame.places.ownerOf(it);
      value =
          frame.plan.formOf(owner.type()) instanceof Form.Union
              ? null
              : frame.places.property(owner, it);
    }
    if (value != null && frame.plan.isOpenEnum(value.type())) {
      value = frame.operators.primitive(value);
    }
    return value != null
            && (value.type().equals(Value.STRING)
                || (value.state() == NullState.PLAIN
                    && frame.plan.formOf(value.type()) instanceof Form.Enumeration))
        ? value
        : null;
  }
}
