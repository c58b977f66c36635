package dev.ts2java.translator.emit;

import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.translator.emit.layout.Text;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the statements of the Java tree. */
final class StatementPrinter {
  private final Scope scope;
  private final ExpressionPrinter expressions;

  StatementPrinter(Scope scope) {
    this.scope = scope;
    this.expressions = new ExpressionPrinter(scope);
  }

  List<Text> print(List<JavaStmt> statements) {
    List<Text> lines = new ArrayList<>();
    boolean spaced = true;
    for (JavaStmt statement : statements) {
      if (statement instanceof JavaStmt.Origin it) {
        lines.add(new Text.Origin(it.span()));
        scope.file().at(it.span());
      } else if (statement instanceof JavaStmt.Comment it) {
        lines.addAll(
            it.lines().isEmpty() && !spaced
                ? List.of(Text.of())
                : it.lines().stream()
                    .map(line -> Text.of("// " + Literals.inLineComment(line)))
                    .toList());
        spaced = it.lines().isEmpty();
      } else {
        lines.add(print(statement));
        spaced = false;
      }
    }
    return lines;
  }

  private Text block(List<JavaStmt> statements) {
    return Text.body(print(statements));
  }

  private Text print(JavaStmt statement) {
    if (statement instanceof JavaStmt.Declare it) {
      return Text.of(declaration(it), ";");
    } else if (statement instanceof JavaStmt.Evaluate it) {
      return Text.of(expressions.print(it.value()), ";");
    } else if (statement instanceof JavaStmt.Return it) {
      Value value = it.value();
      return value == null ? Text.of("return;") : Text.of("return ", expressions.print(value), ";");
    } else if (statement instanceof JavaStmt.Throw it) {
      return Text.of("throw ", expressions.print(it.error()), ";");
    } else if (statement instanceof JavaStmt.Jump it) {
      return Text.of(
          it.breaks() ? "break" : "continue", it.label() == null ? "" : " " + it.label(), ";");
    } else if (statement instanceof JavaStmt.If it) {
      return branch(it);
    } else if (statement instanceof JavaStmt.Block it) {
      return Text.of(label(it.label()), block(it.body()));
    } else if (statement instanceof JavaStmt.Loop it) {
      return Text.of(label(it.label()), loop(it));
    } else if (statement instanceof JavaStmt.ForEach it) {
      return Text.of(
          label(it.label()),
          "for (" + variable(it.item()) + " :",
          expressions.hanging(it.items()),
          ") ",
          block(it.body()));
    } else if (statement instanceof JavaStmt.Switch it) {
      return Text.of(
          "switch (", expressions.print(it.subject()), ") ", Text.body(cases(it.cases())));
    }
    return attempt((JavaStmt.Try) statement);
  }

  /** A lone call, assignment or {@code throw} needs no braces. */
  private List<Text> cases(List<JavaStmt.Case> cases) {
    List<Text> lines = new ArrayList<>();
    for (JavaStmt.Case it : cases) {
      List<JavaStmt> body = JavaStmt.printed(it.body());
      JavaStmt sole = body.size() == 1 ? body.get(0) : null;
      if (sole instanceof JavaStmt.Throw || sole instanceof JavaStmt.Evaluate) {
        lines.addAll(print(it.body().subList(0, it.body().indexOf(sole))));
        lines.add(Text.of(expressions.labels(it.labels()), " ", print(sole)));
      } else {
        lines.add(Text.of(expressions.labels(it.labels()), " ", block(it.body())));
      }
    }
    return lines;
  }

  private static String label(@Nullable String label) {
    return label == null ? "" : label + ": ";
  }

  private String variable(Local local) {
    return scope.text(local.type()) + " " + local.name();
  }

  private Text declaration(JavaStmt.Declare node) {
    Value value = node.value();
    return value == null
        ? Text.of(variable(node.local()))
        : Text.of(variable(node.local()) + " =", expressions.hanging(value));
  }

  private Text branch(JavaStmt.If node) {
    List<JavaStmt> rest = JavaStmt.printed(node.otherwise());
    Text start = Text.of("if (", expressions.print(node.condition()), ") ", block(node.then()));
    return rest.isEmpty()
        ? start
        : Text.of(
            start,
            " else ",
            rest.size() == 1 && rest.get(0) instanceof JavaStmt.If it
                ? branch(it)
                : block(node.otherwise()));
  }

  private Text loop(JavaStmt.Loop node) {
    Text condition = expressions.print(node.condition());
    JavaStmt.Declare counter = node.counter();
    List<JavaStmt> steps = JavaStmt.printed(node.steps());
    if (node.testsLast()) {
      return Text.of("do ", block(node.body()), " while (", condition, ");");
    } else if (counter == null && steps.isEmpty()) {
      return Text.of("while (", condition, ") ", block(node.body()));
    }
    // Java takes assignments and calls as steps. Anything else is run for the value of a call.
    List<Value> values =
        steps.stream().allMatch(JavaStmt.Evaluate.class::isInstance)
            ? steps.stream().map(it -> ((JavaStmt.Evaluate) it).value()).toList()
            : List.of(
                Java.callStatic(
                    Value.VOID, Dynamic.class, "ignore", Java.after(steps, Value.constant(true))));
    return Text.of(
        Text.indented(
            "for (",
            counter == null ? "" : declaration(counter),
            ";",
            Text.LINE,
            condition,
            ";",
            Text.LINE,
            Text.of(Text.commas(values.stream().map(expressions::print).toList(), Text.LINE)),
            ") "),
        block(node.body()));
  }

  private Text attempt(JavaStmt.Try node) {
    JavaStmt.Declare resource = node.resource();
    JavaStmt.Catch handler = node.handler();
    return Text.of(
        "try ",
        resource == null ? "" : Text.of("(", declaration(resource), ") "),
        block(node.body()),
        handler == null
            ? ""
            : Text.of(" catch (" + variable(handler.thrown()) + ") ", block(handler.body())),
        node.finalizer().isEmpty() && (resource != null || handler != null)
            ? ""
            : Text.of(" finally ", block(node.finalizer())));
  }
}
