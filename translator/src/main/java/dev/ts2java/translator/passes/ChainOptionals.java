package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes a test of an {@code Optional} and the use of its value as one chain: {@code a.isPresent()
 * ? a.orElseThrow().b() : null} becomes {@code a.map(it -> it.b()).orElse(null)}.
 */
final class ChainOptionals extends TreeRewriter {
  private final CodePlan plan;

  /** The variables that get their values inside an expression, which no lambda may read. */
  private final Set<Local> late = new HashSet<>();

  /** The outermost function around the place at hand. */
  private List<JavaStmt> body = List.of();

  /** Whether fields may still lack their values, so that no lambda may read one. */
  private boolean initializes;

  ChainOptionals(CodePlan plan) {
    this.plan = plan;
  }

  @Override
  public JavaMember member(JavaMember member) {
    boolean outer = initializes;
    List<JavaStmt> outerBody = body;
    initializes |=
        !(member instanceof JavaMember.Method it
            && !it.name().isEmpty()
            && it.earlyReceiver() == null);
    if (member instanceof JavaMember.Field it && it.initializer() != null && body.isEmpty()) {
      body = List.of(new JavaStmt.Evaluate(Objects.requireNonNull(it.initializer())));
    }
    JavaMember chained = super.member(member);
    initializes = outer;
    body = outerBody;
    return chained;
  }

  @Override
  public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> statements) {
    body = body.isEmpty() ? statements : body;
    return super.function(parameters, statements);
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    if (statement instanceof JavaStmt.Declare it && it.value() == null) {
      late.add(it.local());
    }
    return super.statement(statement);
  }

  @Override
  public Value value(Value value) {
    JavaExpr code = value.code();
    Value chained = null;
    if (code instanceof JavaExpr.Conditional it) {
      chained = choice(it.condition(), it.whenTrue(), it.whenFalse(), value.type());
    } else if (code instanceof JavaExpr.Binary it && it.operator().equals("&&")) {
      chained = conjunction(value);
    } else if (code instanceof JavaExpr.Binary it && comparesPrimitives(it)) {
      return value.written(
          new JavaExpr.Binary(unchained(it.left()), it.operator(), value(it.right())));
    } else if (code instanceof JavaExpr.Cast it && it.type().isPrimitive()) {
      return value.written(new JavaExpr.Cast(it.type(), unchained(it.operand())));
    }
    return chained == null ? super.value(value) : value(chained);
  }

  /** A chain gives a box, and two boxes would be compared by identity. */
  private static boolean comparesPrimitives(JavaExpr.Binary node) {
    return (node.operator().equals("==") || node.operator().equals("!="))
        && node.left().type().isPrimitive()
        && !(node.right().code() instanceof JavaExpr.Literal);
  }

  private Value unchained(Value value) {
    return super.value(value);
  }

  private @Nullable Value choice(Value test, Value there, Value otherwise, JavaType type) {
    if (test.code() instanceof JavaExpr.Unary not) {
      return choice(not.operand(), otherwise, there, type);
    }
    List<Value> tests = Presence.operandsOf(test, "&&");
    OptionalChain first = OptionalChain.startedBy(tests.get(0), plan, this::canDefer);
    if (first == null || first.isIn(otherwise) || type.unboxed().base() == Library.INT) {
      return null;
    }
    Value result = there;
    while (result.code() instanceof JavaExpr.Conditional it
        && Syntax.same(it.whenFalse(), otherwise)) {
      tests.addAll(Presence.operandsOf(it.condition(), "&&"));
      result = it.whenTrue();
    }
    OptionalChain chain = extended(first, tests.subList(1, tests.size()));
    if (chain == null || chain.isIn(otherwise)) {
      return null;
    }
    Value chosen = chain.choose(result, otherwise, type);
    chosen = chosen == null && Presence.isEmpty(otherwise) ? chain.flatten(result, type) : chosen;
    return chosen == null || leavesUses(chosen, tests) ? null : chosen;
  }

  private static @Nullable OptionalChain extended(OptionalChain start, List<Value> tests) {
    OptionalChain chain = start;
    for (int i = 0; chain != null && i < tests.size(); i++) {
      chain = chain.where(tests.get(i));
    }
    return chain;
  }

  /** Whether a chain still unwraps a value, or reads a variable, that its tests have provided. */
  private static boolean leavesUses(Value chain, List<Value> tests) {
    for (Value test : tests) {
      Value tested =
          test.code() instanceof JavaExpr.Binary it && Syntax.isNull(it.right())
              ? it.left()
              : Presence.testedBy(test);
      if (tested != null
          && Syntax.count(
                  chain,
                  it ->
                      tested.code() instanceof JavaExpr.Assign store
                          ? Syntax.same(it, store.target())
                          : Presence.unwraps(it, tested))
              > 0) {
        return true;
      }
    }
    return false;
  }

  /** Joins each test of an {@code Optional} with those of its value that follow it. */
  private @Nullable Value conjunction(Value all) {
    List<Value> tests = Presence.operandsOf(all, "&&");
    for (int start = 0; start + 1 < tests.size(); start++) {
      OptionalChain first = OptionalChain.startedBy(tests.get(start), plan, this::canDefer);
      if (first == null) {
        continue;
      }
      OptionalChain chain = first;
      int end = start + 1;
      for (; end + 1 < tests.size(); end++) {
        OptionalChain longer = chain.where(tests.get(end));
        if (longer == null || !longer.isIn(tests.get(end + 1))) {
          break;
        }
        chain = longer;
      }
      List<Value> replaced = tests.subList(start, end + 1);
      Value joined = chain.isIn(tests.get(end)) ? chain.holds(tests.get(end)) : null;
      if (joined != null && !leavesUses(joined, replaced) && !isUsedElsewhere(replaced)) {
        replaced.clear();
        tests.add(start, joined);
        return Presence.joined(tests, "&&");
      }
    }
    return null;
  }

  /** Code that goes on to use the value reads better with a variable for it. */
  private boolean isUsedElsewhere(List<Value> tests) {
    Value all = Presence.joined(tests, "&&");

    List<Value> provided = new ArrayList<>();
    TreeRewriter.visiting(
            it -> {
              if (it.code() instanceof JavaExpr.Unwrap unwrap) {

                provided.add(unwrap.operand());
              } else if (it.code() instanceof JavaExpr.Assign store) {
                provided.add(store.target());
              }
            })
        .value(all);
    for (Value value : provided) {
      Predicate<Value> uses =
          value.code() instanceof JavaExpr.Read read && late.contains(read.local())
              ? it -> Syntax.same(it, value)
              : it -> Presence.unwraps(it, value);
      if (Syntax.count(body, uses) > Syntax.count(all, uses)) {
        return true;
      }
    }
    return false;
  }

  /** In a lambda, the Nullness Checker also forgets what it knew of fields. */
  private boolean canDefer(Value code) {
    return Syntax.count(code, this::staysOutsideLambdas) == 0;
  }

  private boolean staysOutsideLambdas(Value part) {
    JavaExpr code = part.code();
    if (code instanceof JavaExpr.Read it) {
      return !it.local().isFinal() || late.contains(it.local());
    } else if (code instanceof JavaExpr.Unwrap it) {
      return !it.operand().state().wraps() && !(it.operand().code() instanceof JavaExpr.Read);
    } else if (code instanceof JavaExpr.This || code instanceof JavaExpr.ClassRef) {
      return initializes && part.type().base() instanceof JavaType.Own && !isOfEnum(part);
    }
    return code instanceof JavaExpr.Assign
        || code instanceof JavaExpr.Increment
        || Heads.holdsStatements(part);
  }

  private boolean isOfEnum(Value owner) {
    return plan.formOf(owner.type()) instanceof Form.Enumeration;
  }
}
