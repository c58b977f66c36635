package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes the value out of an {@code Optional} or a {@code Nullish} once, into a nullable variable,
 * where the code would test and unwrap it again and again.
 */
final class UnwrapOnce extends BlockRewriter {
  /** The variables that get their values inside an expression. */
  private final Set<Local> late = new HashSet<>();

  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = new ArrayList<>(given);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof JavaStmt.Declare it && it.value() == null) {
        late.add(it.local());
      }
      Value wrapper = worthUnwrapping(all.subList(i, all.size()));
      if (wrapper != null) {
        unwrap(wrapper, all, i);
        i--; // The statement may test another.
      }
    }
    all.replaceAll(this::statement);
    return all;
  }

  /** A wrapper that the first of some statements tests. */
  private @Nullable Value worthUnwrapping(List<JavaStmt> statements) {
    List<Value> heads = Heads.of(statements.get(0));
    List<Value> tested = new ArrayList<>();
    Heads.visit(
        heads,
        it -> {
          Value wrapper = Presence.testedBy(it);
          if (wrapper != null) {
            tested.add(wrapper);
          }
        });
    for (Value wrapper : tested) {
      Predicate<Value> unwraps = it -> Presence.unwraps(it, wrapper);
      // One that can change is only read once for a statement that changes nothing.
      if ((wrapper.isFixed() || (wrapper.repeatable() && changesNothing(statements.get(0))))
          && wrapper.type().content().state() == NullState.PLAIN
          && canReadEarly(wrapper, Heads.startsWith(heads.get(0), wrapper))
          && (heads.stream().anyMatch(it -> Syntax.count(it, unwraps) > 0)
              || (wrapper.isFixed() && Syntax.count(statements, unwraps) > 1))) {
        return wrapper;
      }
    }
    return null;
  }

  private static boolean changesNothing(JavaStmt statement) {
    List<JavaStmt> all = List.of(statement);
    return !Interference.of(all).writes && Syntax.count(all, Heads::holdsStatements) == 0;
  }

  /** A cast or an unwrapping may rest on a test that comes before it. */
  private boolean canReadEarly(Value path, boolean comesFirst) {
    return Syntax.count(
            path,
            it ->
                it.code() instanceof JavaExpr.Read read
                    ? late.contains(read.local())
                    : !comesFirst
                        && (it.code() instanceof JavaExpr.Unwrap
                            || it.code() instanceof JavaExpr.Cast))
        == 0;
  }

  private static void unwrap(Value wrapper, List<JavaStmt> all, int position) {
    Local own = wrapper.code() instanceof JavaExpr.Read it ? it.local() : null;
    String name =
        own != null
            ? own.name()
            : wrapper.code() instanceof JavaExpr.Member it ? it.name() : "value";
    JavaType type = Presence.orNull(wrapper).type();
    Local value =
        own != null && own.isInSource()
            ? Local.declared(name, type, true)
            : Local.temporary(name, type);
    TreeRewriter reading =
        new TreeRewriter() {
          @Override
          public Value value(Value code) {
            Value tested = Presence.testedBy(code);
            if (tested != null && Syntax.same(tested, wrapper)) {
              return Java.binary(Value.BOOLEAN, value.read(), "!=", Value.NULL);
            } else if (code.code() instanceof JavaExpr.Unwrap it
                && Presence.unwraps(code, wrapper)) {
              return code.written(new JavaExpr.Unwrap(value.read(), it.trust(), it.place()));
            }
            return Syntax.same(code, Presence.orNull(wrapper))
                ? value.read().typed(code.type())
                : super.value(code);
          }
        };
    all.subList(position, wrapper.isFixed() ? all.size() : position + 1)
        .replaceAll(reading::statement);
    if (own != null && own.isFinal() && Syntax.count(all, it -> Syntax.isRead(it, own)) == 0) {
      for (int i = 0; i < position; i++) {
        if (all.get(i) instanceof JavaStmt.Declare it && it.local() == own && it.value() != null) {
          Value first = Objects.requireNonNull(it.value()).typed(own.type());
          all.set(i, new JavaStmt.Declare(value, Presence.orNull(first)));
          return;
        }
      }
    }
    if (own != null) {
      value.rename(Spelling.inCode("present " + name));
    }
    all.add(position, new JavaStmt.Declare(value, Presence.orNull(wrapper)));
  }
}
