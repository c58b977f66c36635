package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows statements as the Nullness Checker does, and so knows which paths have a value at each
 * expression.
 */
abstract class NullnessFlow extends TreeRewriter {
  /** A condition, with what is known after each outcome. */
  record Tested(Value condition, NonNullPaths whenTrue, NonNullPaths whenFalse) {}

  /** A jump whose target has not been met yet, with what was known there. */
  private record Pending(JavaStmt.Jump jump, NonNullPaths known) {}

  NonNullPaths known = NonNullPaths.NONE;
  private List<Pending> jumps = new ArrayList<>();

  abstract Tested test(Value condition);

  /** Is told what is known where the method at hand ends with anything but {@code false}. */
  abstract void leaving(NonNullPaths there);

  @Override
  public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
    NonNullPaths outer = known;
    List<Pending> outerJumps = jumps;
    known = known.inLambda();
    jumps = new ArrayList<>();
    List<JavaStmt> followed = block(body);
    leaving(known);
    known = outer;
    jumps = outerJumps;
    return followed;
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    if (statement instanceof JavaStmt.If it) {
      return branch(it);
    } else if (statement instanceof JavaStmt.Declare it) {
      return declare(it);
    } else if (statement instanceof JavaStmt.Switch it) {
      return select(it);
    } else if (statement instanceof JavaStmt.Loop it) {
      return loop(it);
    } else if (statement instanceof JavaStmt.ForEach it) {
      return each(it);
    } else if (statement instanceof JavaStmt.Try it) {
      return attempt(it);
    } else if (statement instanceof JavaStmt.Return it) {
      return leave(it);
    }
    int earlier = jumps.size();
    JavaStmt followed = super.statement(statement);
    if (statement instanceof JavaStmt.Block it) {
      known =
          known.meet(
              arrivals(earlier, jump -> jump.label() != null && jump.label().equals(it.label())));
    } else if (statement instanceof JavaStmt.Jump it) {
      jumps.add(new Pending(it, known));
    }
    if (statement instanceof JavaStmt.Jump || statement instanceof JavaStmt.Throw) {
      known = NonNullPaths.UNREACHABLE;
    }
    return followed;
  }

  private JavaStmt leave(JavaStmt.Return node) {
    Value value = node.value();
    Tested result = value == null ? null : test(value);
    if (value == null || !Objects.equals(value.constant(), false)) {
      leaving(result == null ? known : result.whenTrue());
    }
    known = NonNullPaths.UNREACHABLE;
    return result == null ? node : new JavaStmt.Return(result.condition());
  }

  private JavaStmt.Declare declare(JavaStmt.Declare node) {
    JavaStmt.Declare followed = node.rewrite(this);
    Value value = followed.value();
    boolean present = value != null && (node.present() || known.has(value));
    known = present ? known.with(node.local().read()) : known;
    return followed;
  }

  private JavaStmt branch(JavaStmt.If node) {
    Tested test = test(node.condition());
    known = test.whenTrue();
    List<JavaStmt> then = block(node.then());
    NonNullPaths afterThen = known;
    known = test.whenFalse();
    List<JavaStmt> otherwise = block(node.otherwise());
    known = known.meet(afterThen);
    return new JavaStmt.If(test.condition(), then, otherwise);
  }

  private JavaStmt select(JavaStmt.Switch node) {
    Value subject = value(node.subject());
    NonNullPaths start = known;
    NonNullPaths end = node.hasDefault() ? NonNullPaths.UNREACHABLE : start;
    List<JavaStmt.Case> cases = new ArrayList<>();
    for (JavaStmt.Case it : node.cases()) {
      known = start;
      cases.add(new JavaStmt.Case(it.labels(), block(it.body())));
      end = end.meet(known);
    }
    known = end;
    return new JavaStmt.Switch(subject, cases);
  }

  private JavaStmt loop(JavaStmt.Loop node) {
    JavaStmt.Declare counter = node.counter();
    JavaStmt.Declare start = counter == null ? null : declare(counter);
    int earlier = jumps.size();
    known = despite(known, List.of(node));
    Tested test = node.testsLast() ? null : test(node.condition());
    known = test == null ? known : test.whenTrue();
    List<JavaStmt> body = block(node.body());
    known = known.meet(arrivals(earlier, node.label(), false));
    List<JavaStmt> steps = block(node.steps());
    test = test == null ? test(node.condition()) : test;
    known =
        arrivals(earlier, node.label(), true)
            .meet(
                Objects.equals(node.condition().constant(), true)
                    ? NonNullPaths.UNREACHABLE
                    : test.whenFalse());
    return new JavaStmt.Loop(node.label(), start, test.condition(), steps, body, node.testsLast());
  }

  private JavaStmt each(JavaStmt.ForEach node) {
    Value items = value(node.items());
    int earlier = jumps.size();
    NonNullPaths head = despite(known, node.body());
    known = head;
    List<JavaStmt> body = block(node.body());
    known =
        head.meet(arrivals(earlier, node.label(), true))
            .meet(arrivals(earlier, node.label(), false));
    return new JavaStmt.ForEach(node.label(), node.item(), items, body);
  }

  private JavaStmt attempt(JavaStmt.Try node) {
    JavaStmt.Declare resource = node.resource();
    JavaStmt.Declare opened = resource == null ? null : declare(resource);
    int earlier = jumps.size();
    NonNullPaths anywhere = despite(known, List.of(node));
    List<JavaStmt> body = block(node.body());
    JavaStmt.Catch handler = node.handler();
    if (handler != null) {
      NonNullPaths afterBody = known;
      known = anywhere;
      handler = new JavaStmt.Catch(handler.thrown(), block(handler.body()));
      known = known.meet(afterBody);
    }
    if (resource == null && node.finalizer().isEmpty()) {
      return new JavaStmt.Try(null, body, handler, List.of());
    }
    NonNullPaths after = despite(known, node.finalizer());
    jumps
        .subList(earlier, jumps.size())
        .replaceAll(it -> new Pending(it.jump(), despite(it.known(), node.finalizer())));
    known = anywhere;
    List<JavaStmt> finalizer = block(node.finalizer());
    known = known.reachable() ? after : known;
    return new JavaStmt.Try(opened, body, handler, finalizer);
  }

  /** What is still known after any part of some statements has run. */
  private static NonNullPaths despite(NonNullPaths known, List<JavaStmt> statements) {
    Set<Local> assigned = new HashSet<>();
    if (!known.paths().isEmpty()) {
      TreeRewriter.visiting(
              it -> {
                if (it.code() instanceof JavaExpr.Assign store
                    && store.target().code() instanceof JavaExpr.Read read) {
                  assigned.add(read.local());
                }
              })
          .block(statements);
    }
    return known.afterCall().afterAssignments(assigned);
  }

  private NonNullPaths arrivals(int earlier, @Nullable String loop, boolean breaks) {
    return arrivals(
        earlier, it -> it.breaks() == breaks && (it.label() == null || it.label().equals(loop)));
  }

  /**
   * Takes the jumps that end here, of those after the earlier ones, and gives what they all know.
   */
  private NonNullPaths arrivals(int earlier, Predicate<JavaStmt.Jump> endsHere) {
    List<Pending> inside = jumps.subList(earlier, jumps.size());
    NonNullPaths all =
        inside.stream()
            .filter(it -> endsHere.test(it.jump()))
            .map(Pending::known)
            .reduce(NonNullPaths.UNREACHABLE, NonNullPaths::meet);
    inside.removeIf(it -> endsHere.test(it.jump()));
    return all;
  }
}
