package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Casts a value that never changes only once. After {@code shape instanceof Circle}, each {@code
 * (Circle) shape} becomes a pattern variable, wherever Java's rules put that in scope (JLS 6.3.1).
 * A cast that no test goes before is stored in a variable, if its statement is sure to evaluate it.
 */
final class BindCasts extends TreeRewriter {
  /** A value as one of a class. */
  private record Narrowed(AccessPath path, JavaType type) {}

  /** A condition, with the variables that it brings into scope. */
  private record Tested(
      Value condition, Map<Narrowed, Local> whenTrue, Map<Narrowed, Local> whenFalse) {}

  /** How often each variable that this pass may add is read. */
  private final Map<Local, Integer> uses = new HashMap<>();

  /** Those of them that a statement declares. */
  private final Set<Local> stored = new HashSet<>();

  /** The variables that get their values inside an expression. */
  private final Set<Local> late = new HashSet<>();

  private Map<Narrowed, Local> inScope = Map.of();

  /**
   * The statements that go before the one at hand; null where this place may not be reached, or
   * nothing can stand there.
   */
  private @Nullable List<JavaStmt> before;

  @Override
  public JavaMember member(JavaMember member) {
    return within(Map.of(), () -> super.member(member));
  }

  static CodeClass in(CodeClass type) {
    BindCasts pass = new BindCasts();
    return pass.withoutNeedless(type.rewrite(pass));
  }

  /**
   * Takes back the variables that are not worth having: a pattern's that is not read, and a cast's
   * that is read once.
   */
  private CodeClass withoutNeedless(CodeClass bound) {
    Map<Local, Value> inlined = new HashMap<>();
    return bound.rewrite(
        new TreeRewriter() {
          @Override
          public List<JavaStmt> block(List<JavaStmt> statements) {
            List<JavaStmt> kept = new ArrayList<>();
            for (JavaStmt statement : statements) {
              if (statement instanceof JavaStmt.Declare it
                  && stored.contains(it.local())
                  && uses.getOrDefault(it.local(), 0) == 1) {
                inlined.put(it.local(), value(Objects.requireNonNull(it.value())));
              } else {
                kept.add(statement(statement));
              }
            }
            return kept;
          }

          @Override
          public Value value(Value value) {
            Value cast = value.code() instanceof JavaExpr.Read it ? inlined.get(it.local()) : null;
            return cast != null
                ? cast.typed(value.type())
                : super.value(
                    value.code() instanceof JavaExpr.InstanceOf it
                            && !uses.containsKey(it.binding())
                        ? value.written(new JavaExpr.InstanceOf(it.operand(), it.type(), null))
                        : value);
          }
        });
  }

  @Override
  public List<JavaStmt> block(List<JavaStmt> statements) {
    return within(
        Map.of(),
        () -> {
          List<JavaStmt> all = new ArrayList<>();
          before = all;
          for (JavaStmt statement : statements) {
            JavaStmt bound = statement(statement);
            all.add(bound);
          }
          return all;
        });
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    if (statement instanceof JavaStmt.Declare it && it.value() == null) {
      late.add(it.local());
    } else if (statement instanceof JavaStmt.Declare it
        && it.local().isFinal()
        && it.value() != null
        && Objects.requireNonNull(it.value()).code() instanceof JavaExpr.Cast cast
        && cast.type().equals(it.local().type())) {
      // The source has a variable for it already.
      Narrowed key = keyOf(cast.operand(), cast.type());
      if (key != null && !inScope.containsKey(key)) {
        Value operand = value(cast.operand());
        inScope = merged(inScope, Map.of(key, it.local()));
        return new JavaStmt.Declare(it.local(), Java.cast(cast.type(), operand), it.present());
      }
    } else if (statement instanceof JavaStmt.If it) {
      Tested test = test(it.condition());
      JavaStmt.If bound =
          new JavaStmt.If(
              test.condition(),
              within(test.whenTrue(), () -> block(it.then())),
              within(test.whenFalse(), () -> block(it.otherwise())));
      boolean thenGoesOn = Completion.ofAll(it.then());
      if (thenGoesOn != Completion.ofAll(it.otherwise())) {
        inScope = merged(inScope, thenGoesOn ? test.whenTrue() : test.whenFalse());
      }
      return bound;
    } else if (statement instanceof JavaStmt.Loop it && !it.testsLast()) {
      JavaStmt.Declare counter = it.counter();
      JavaStmt.Declare start = counter == null ? null : counter.rewrite(this);
      Tested test = within(Map.of(), () -> test(it.condition()));
      return new JavaStmt.Loop(
          it.label(),
          start,
          test.condition(),
          block(it.steps()),
          within(test.whenTrue(), () -> block(it.body())),
          false);
    }
    return super.statement(statement);
  }

  @Override
  public Value value(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Cast it) {
      return cast(value, it);
    } else if (code instanceof JavaExpr.Conditional it) {
      Tested test = test(it.condition());
      return value.written(
          new JavaExpr.Conditional(
              test.condition(),
              within(test.whenTrue(), () -> value(it.whenTrue())),
              within(test.whenFalse(), () -> value(it.whenFalse()))));
    }
    return code instanceof JavaExpr.Binary it && it.shortCircuits()
        ? test(value).condition()
        : super.value(value);
  }

  @Override
  public Value branch(Value value) {
    return within(Map.of(), () -> value(value));
  }

  @Override
  public Value isolated(Value value) {
    return branch(value);
  }

  @Override
  public JavaExpr sequence(JavaExpr.Sequence node) {
    return new JavaExpr.Sequence(block(node.statements()), branch(node.value()));
  }

  private Value cast(Value value, JavaExpr.Cast node) {
    Narrowed key = keyOf(node.operand(), node.type());
    Local local = key == null ? null : inScope.get(key);
    List<JavaStmt> statements = before;
    if (local == null) {
      Value cast = super.value(value);
      if (key == null || statements == null || late.contains(key.path().root())) {
        return cast;
      }
      local = Local.unnamed(node.type());
      statements.add(new JavaStmt.Declare(local, cast));
      stored.add(local);
      inScope = merged(inScope, Map.of(key, local));
    }
    uses.merge(local, 1, Integer::sum);
    return local.read().typed(value.type());
  }

  private Tested test(Value condition) {
    JavaExpr code = condition.code();
    if (code instanceof JavaExpr.Unary it && it.operator().equals("!")) {
      Tested inner = test(it.operand());
      return new Tested(
          Java.not(inner.condition()),
          /* whenTrue= */ inner.whenFalse(),
          /* whenFalse= */ inner.whenTrue());
    } else if (code instanceof JavaExpr.Binary it
        && it.operator().equals("||")
        && factored(condition) != null) {
      return test(Objects.requireNonNull(factored(condition)));
    } else if (code instanceof JavaExpr.Binary it && it.shortCircuits()) {
      boolean and = it.operator().equals("&&");
      Tested left = test(it.left());
      Tested right = within(and ? left.whenTrue() : left.whenFalse(), () -> test(it.right()));
      return new Tested(
          condition.written(
              new JavaExpr.Binary(left.condition(), it.operator(), right.condition())),
          and ? merged(left.whenTrue(), right.whenTrue()) : Map.of(),
          and ? Map.of() : merged(left.whenFalse(), right.whenFalse()));
    } else if (code instanceof JavaExpr.InstanceOf it && it.binding() != null) {
      Value tested = AccessPath.behindOrNull(it.operand());
      Narrowed key =
          keyOf(
              tested.code() instanceof JavaExpr.Assign store ? store.target() : tested, it.type());
      return new Tested(
          value(condition),
          key == null ? Map.of() : Map.of(key, Objects.requireNonNull(it.binding())),
          Map.of());
    }
    return new Tested(value(condition), Map.of(), Map.of());
  }

  /**
   * {@code a && b || a && c} as {@code a && (b || c)}, where {@code a} tests a class; else null.
   */
  private static @Nullable Value factored(Value any) {
    List<Value> all = Presence.operandsOf(any, "||");
    for (int i = 0; i + 1 < all.size(); i++) {
      if (all.get(i).code() instanceof JavaExpr.Binary first
          && all.get(i + 1).code() instanceof JavaExpr.Binary second
          && first.operator().equals("&&")
          && second.operator().equals("&&")
          && first.left().code() instanceof JavaExpr.InstanceOf
          && all.get(i).repeatable()
          && Syntax.same(first.left(), second.left())) {
        Value rest = Java.binary(Value.BOOLEAN, first.right(), "||", second.right());
        all.set(i, Java.binary(Value.BOOLEAN, first.left(), "&&", rest));
        all.remove(i + 1);
        return Presence.joined(all, "||");
      }
    }
    return null;
  }

  /** Null where the value can change, or the cast only converts a number. */
  private static @Nullable Narrowed keyOf(Value value, JavaType type) {
    AccessPath path = value.isFixed() && !type.isPrimitive() ? pathOf(value) : null;
    return path == null ? null : new Narrowed(path, type);
  }

  /** Unwrapping and casting leave the object the same. */
  private static @Nullable AccessPath pathOf(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Member it && !(it.owner().code() instanceof JavaExpr.ClassRef)) {
      AccessPath owner = pathOf(it.owner());
      return owner == null ? null : owner.then(it.name());
    }
    return code instanceof JavaExpr.Unwrap it
        ? pathOf(it.operand())
        : code instanceof JavaExpr.Cast it ? pathOf(it.operand()) : AccessPath.of(value);
  }

  /** Runs work on a part that may be skipped, with more variables in scope. */
  private <T> T within(Map<Narrowed, Local> more, Supplier<T> work) {
    Map<Narrowed, Local> outerScope = inScope;
    List<JavaStmt> outerBefore = before;
    inScope = merged(inScope, more);
    before = null;
    T result = work.get();
    inScope = outerScope;
    before = outerBefore;
    return result;
  }

  private static Map<Narrowed, Local> merged(
      Map<Narrowed, Local> first, Map<Narrowed, Local> second) {
    if (second.isEmpty()) {
      return first;
    }
    Map<Narrowed, Local> all = new HashMap<>(second);
    all.putAll(first);
    return all;
  }
}
