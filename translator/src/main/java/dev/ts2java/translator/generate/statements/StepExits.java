package dev.ts2java.translator.generate.statements;

import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps that some statements of an async function return, apart from those in lambdas. */
final class StepExits {
  /** What ends when some statements do, by the step that then means the same as their end. */
  enum End {
    BLOCK("next"),
    TURN("continueLoop"),
    FUNCTION("end");

    private final String step;

    End(String step) {
      this.step = step;
    }
  }

  /** What a step is called that is made of others, or that names a label. */
  private static final String COMPOUND = "";

  private final List<JavaStmt> body;
  private final Set<String> kinds = new HashSet<>();

  StepExits(Local async, List<JavaStmt> body) {
    this.body = body;
    with(
        step -> {
          kinds.add(
              step.code() instanceof JavaExpr.Call call
                      && call.receiver().code() instanceof JavaExpr.Read it
                      && it.local() == async
                      && !(call.name().endsWith("Loop") && !call.arguments().isEmpty())
                  ? call.name()
                  : COMPOUND);
          return step;
        });
  }

  /** Whether each is one of these methods of the runtime's {@code Async}. */
  boolean areAll(String... methods) {
    return List.of(methods).containsAll(kinds);
  }

  boolean include(String... methods) {
    return Stream.of(methods).anyMatch(kinds::contains);
  }

  /** Whether they only go on with what follows. */
  boolean endNormally(End end) {
    return areAll("next", end.step);
  }

  /** The statements, returning what the steps hold. */
  List<JavaStmt> withValues() {
    return with(step -> ((JavaExpr.Call) step.code()).arguments().get(0));
  }

  /** The statements, returning nothing. */
  List<JavaStmt> withoutValues() {
    return withoutLastReturn(with(step -> null));
  }

  private static List<JavaStmt> withoutLastReturn(List<JavaStmt> code) {
    int last = code.size() - 1;
    return last >= 0 && code.get(last) instanceof JavaStmt.Return ? code.subList(0, last) : code;
  }

  /** The statements, each of which returns something else in the place of its step. */
  List<JavaStmt> with(Function<Value, @Nullable Value> change) {
    return replaced(body, change);
  }

  private static List<JavaStmt> replaced(
      List<JavaStmt> code, Function<Value, @Nullable Value> change) {
    return new TreeRewriter() {
      @Override
      public Value value(Value value) {
        return value;
      }

      @Override
      public JavaStmt statement(JavaStmt statement) {
        return statement instanceof JavaStmt.Return it
            ? new JavaStmt.Return(change.apply(Objects.requireNonNull(it.value())))
            : super.statement(statement);
      }
    }.block(code);
  }
}
