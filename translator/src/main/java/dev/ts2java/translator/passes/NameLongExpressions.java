package dev.ts2java.translator.passes;

import dev.ts2java.runtime.js.Each;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Streams;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a variable to each part of a statement that would take several lines in the middle of it: a
 * switch, a call with a block in it, and in a long statement, a stream or a choice.
 */
final class NameLongExpressions extends TreeRewriter {
  /** The nodes from which a statement counts as long, and a part of one. */
  private static final int LONG = 32;

  private static final int PART = 12;

  private final CodePlan plan;

  NameLongExpressions(CodePlan plan) {
    this.plan = plan;
  }

  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = new ArrayList<>(given.size());
    for (JavaStmt each : given) {
      JavaStmt statement = statement(each);
      Value head = statement instanceof JavaStmt.If ? null : Heads.firstOf(statement);
      Naming naming = head == null ? null : new Naming(head);
      Value shorter = head == null || naming == null ? null : naming.value(head);
      if (naming != null
          && shorter != null
          && statement instanceof JavaStmt.ForEach
          && shorter.code() instanceof JavaExpr.Call it
          && hasBlock(it)
          && canBeDeclared(shorter.type())) {
        Local items =
            it.name().startsWith("sort")
                ? Local.temporary("sorted", shorter.type())
                : Local.unnamed(shorter.type());
        naming.named.add(new JavaStmt.Declare(items, shorter));
        shorter = items.read();
      }
      if (naming != null && shorter != null && !naming.named.isEmpty()) {
        all.addAll(naming.named);
        statement = Heads.with(statement, shorter);
      }
      all.add(statement);
    }
    return all;
  }

  /** Goes through one statement's expression, in the order of evaluation. */
  private final class Naming extends TreeRewriter {
    final List<JavaStmt> named = new ArrayList<>();
    private final Value whole;

    /** What stays in the statement, of all that it has evaluated so far. */
    private Interference done = new Interference();

    private @Nullable Value parent;

    Naming(Value whole) {
      this.whole = whole;
    }

    @Override
    public Value value(Value value) {
      Value user = parent;
      if (Heads.holdsStatements(value)) {
        done.value(value);
        return value;
      }
      boolean read = done.reads;
      boolean wrote = done.writes;
      parent = value;
      Value shorter = super.value(value);
      parent = user;
      if (user == null
          || wrote
          || !deservesName(shorter, value, user)
          || (read && Interference.of(List.of(new JavaStmt.Evaluate(shorter))).writes)) {
        done.add(value);
        return shorter;
      }
      Local local = localFor(value, user);
      named.add(new JavaStmt.Declare(local, shorter));
      done = new Interference();
      done.reads = read;
      return local.read();
    }

    @Override
    public Value branch(Value value) {
      done.value(value);
      return value;
    }

    private boolean deservesName(Value value, Value original, Value user) {
      JavaExpr code = value.code();
      boolean isList = Streams.behind(value) != null;
      if (!(code instanceof JavaExpr.Select
              || code instanceof JavaExpr.Conditional
              || (code instanceof JavaExpr.Call it
                  && (isList || hasBlock(it) || isOnList(it, user))))
          || !canBeDeclared(value.type())
          || user.code() instanceof JavaExpr.Assign) {
        return false;
      } else if (code instanceof JavaExpr.Select || SplitChoices.needsStatements(value)) {
        return true;
      } else if (positionOf(original, user) < 0) {
        // A stream that starts again where another has ended.
        return Streams.isStream(user) && (isList || Syntax.count(value, it -> true) >= PART);
      }
      return (code instanceof JavaExpr.Call it && hasBlock(it))
          || (Syntax.count(value, it -> true) >= PART && Syntax.count(whole, it -> true) >= LONG);
    }

    private Local localFor(Value value, Value user) {
      int position = positionOf(value, user);
      String name = "";
      if (value.code() instanceof JavaExpr.Call it && it.name().startsWith("sort")) {
        name = "sorted";
      } else if (user.code() instanceof JavaExpr.Call it
          && position == 0
          && it.receiver().type().base() instanceof JavaType.Inner) {
        name = it.name();
      } else if (user.code() instanceof JavaExpr.New it
          && plan.formOf(it.type()) instanceof Form.Data data
          && data.kind() == Form.Kind.VALUE
          && data.stored().size() == it.arguments().size()) {
        name = data.stored().get(position).name();
      }
      return name.isEmpty() ? Local.unnamed(value.type()) : Local.temporary(name, value.type());
    }
  }

  /** Whether it is a call of the runtime on a list, which reads inside out under another. */
  private static boolean isOnList(JavaExpr.Call call, Value user) {
    return (call.home() == JsArrays.class || call.home() == Each.class)
        && !call.name().equals("of")
        && (Streams.isStream(user)
            || (user.code() instanceof JavaExpr.Call it
                && (it.home() == JsArrays.class || it.home() == Each.class)));
  }

  /** Its place among the arguments of a call; negative for any other part. */
  private static int positionOf(Value value, Value user) {
    return user.code() instanceof JavaExpr.Call it
        ? it.arguments().indexOf(value)
        : user.code() instanceof JavaExpr.New it ? it.arguments().indexOf(value) : -1;
  }

  /** Whether a call, or one before it in its chain, takes a lambda of several statements. */
  private static boolean hasBlock(JavaExpr.Call call) {
    for (Value argument : call.arguments()) {
      if (argument.code() instanceof JavaExpr.Lambda it && JavaStmt.printed(it.body()).size() > 1) {
        return true;
      }
    }
    return Streams.isStream(call.receiver())
        && call.receiver().code() instanceof JavaExpr.Call earlier
        && hasBlock(earlier);
  }

  /** A promise stays where the steps of its function are. */
  private static boolean canBeDeclared(JavaType type) {
    JavaType.Base base = type.content().base();
    return (base instanceof JavaType.Own || base instanceof Library)
        && base != Library.VOID
        && base != Library.OBJECT
        && base != Library.THROWN
        && base != Library.FUTURE;
  }
}
