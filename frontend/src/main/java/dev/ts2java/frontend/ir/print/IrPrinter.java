package dev.ts2java.frontend.ir.print;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prints the code of a model. A property, an element, a call or an operator that has a type shows
 * it, as in {@code <number>(a.length)}. Variables of one name are told apart by primes, as in
 * {@code i} and {@code i'}.
 */
public final class IrPrinter {
  private final DataTypePrinter types;
  private final ExprPrinter expressions;

  /** For each name, the ids of the variables that have it. */
  private final Map<String, List<Integer>> namesakes = new HashMap<>();

  private IrPrinter(Model model) {
    types = new DataTypePrinter(model);
    expressions = new ExprPrinter(this, types);
  }

  public static String print(Model model) {
    return new IrPrinter(model).modules(model);
  }

  private String modules(Model model) {
    return model.modules().stream().map(it -> module(it) + "\n").collect(Collectors.joining());
  }

  private String module(ModuleCode module) {
    List<String> parts = new ArrayList<>();
    module.imports().forEach(it -> parts.add("import module#" + it));
    module.fields().forEach(it -> parts.add(statement(it)));
    module.schemas().forEach(it -> parts.add("schema#" + it.id() + " " + it.name()));
    module.functions().forEach(it -> parts.add(function(it)));
    module.classes().forEach(it -> parts.add(classCode(it)));
    module.statements().forEach(it -> parts.add(statement(it)));
    return (module.namespace() == null
            ? "module " + module.file().file().name()
            : "namespace " + module.namespace())
        + " "
        + braced(parts);
  }

  private String classCode(ClassCode code) {
    List<String> parts = new ArrayList<>();
    code.fields()
        .forEach(
            it ->
                parts.add(
                    it.name()
                        + ": "
                        + types.of(it.type())
                        + traits(it.traits())
                        + optional(" = ", it.initializer())));
    parts.add(function(code.constructor()));
    code.methods().forEach(it -> parts.add(function(it)));
    if (!code.loading().isEmpty()) {
      parts.add("static " + block(code.loading()));
    }
    DataType base = code.base();
    return "class "
        + types.nameOf(code.definition())
        + (base == null ? "" : " extends " + types.of(base))
        + " "
        + braced(parts);
  }

  String function(Function function) {
    TypeUse result = function.result();
    String variables =
        function.variables().isEmpty()
            ? ""
            : function.variables().stream()
                .map(Generic::name)
                .collect(Collectors.joining(", ", "<", ">"));
    String parameters =
        function.parameters().stream()
            .map(it -> (it.rest() ? "..." : "") + declared(it.variable()))
            .collect(Collectors.joining(", ", "(", ")"));
    return "function "
        + function.name()
        + variables
        + parameters
        + (result == null ? "" : ": " + types.of(result))
        + traits(function.traits())
        + " "
        + block(function.body());
  }

  String nameOf(Variable variable) {
    List<Integer> ids = namesakes.computeIfAbsent(variable.name(), key -> new ArrayList<>());
    if (!ids.contains(variable.id())) {
      ids.add(variable.id());
    }
    int position = ids.indexOf(variable.id());
    return variable.name().replace(' ', '_')
        + (position == 0 ? "" : position == 1 ? "'" : "'" + position);
  }

  private String declared(Variable variable) {
    return nameOf(variable) + ": " + types.of(variable.type()) + traits(variable.traits());
  }

  private static String traits(Set<? extends Enum<?>> traits) {
    return traits.isEmpty()
        ? ""
        : traits.stream()
            .map(DataTypePrinter::word)
            .sorted()
            .collect(Collectors.joining(" ", " [", "]"));
  }

  private String optional(String before, @Nullable Expr value) {
    return value == null ? "" : before + expressions.of(value);
  }

  private String receiving(@Nullable Variable variable) {
    return variable == null ? "" : "var " + declared(variable) + " = ";
  }

  private static String labelled(@Nullable String label) {
    return label == null ? "" : label + ": ";
  }

  private String block(List<Stmt> statements) {
    return braced(statements.stream().map(this::statement).toList());
  }

  private static String braced(List<String> parts) {
    return parts.isEmpty()
        ? "{}"
        : parts.stream()
            .map(it -> it.isEmpty() ? "\n" : it.indent(2))
            .collect(Collectors.joining("", "{\n", "}"));
  }

  private String statement(Stmt node) {
    if (node instanceof Stmt.Comment it) {
      return it.lines().stream().map(line -> "// " + line).collect(Collectors.joining("\n"));
    } else if (node instanceof Stmt.Declare it) {
      return "var " + declared(it.variable()) + optional(" = ", it.value());
    } else if (node instanceof Stmt.Evaluate it) {
      return expressions.of(it.expression());
    } else if (node instanceof Stmt.Await it) {
      return receiving(it.variable()) + "await " + expressions.of(it.promise());
    } else if (node instanceof Stmt.Yield it) {
      return receiving(it.sent()) + "yield " + expressions.of(it.item());
    } else if (node instanceof Stmt.Delegate it) {
      return receiving(it.result()) + "yield* " + expressions.of(it.source());
    } else if (node instanceof Stmt.Jump it) {
      return (it.breaks() ? "break" : "continue") + (it.label() == null ? "" : " " + it.label());
    } else if (node instanceof Stmt.Return it) {
      return "return" + optional(" ", it.value());
    }
    return node instanceof Stmt.Throw it ? "throw " + expressions.of(it.error()) : compound(node);
  }

  private String compound(Stmt node) {
    if (node instanceof Stmt.Block it) {
      return labelled(it.label()) + block(it.parts());
    } else if (node instanceof Stmt.If it) {
      return "if ("
          + expressions.of(it.condition())
          + ") "
          + block(it.then())
          + unlessEmpty(" else ", it.otherwise());
    } else if (node instanceof Stmt.Switch it) {
      String head = "switch (" + expressions.of(it.subject()) + ") ";
      return head
          + braced(
              it.clauses().stream()
                  .map(
                      clause ->
                          "case " + expressions.all(clause.values()) + " " + block(clause.body()))
                  .toList())
          + unlessEmpty(" else ", it.otherwise());
    } else if (node instanceof Stmt.Loop it) {
      return labelled(it.label())
          + (it.testsLast() ? "do " : "")
          + "for ("
          + it.start().stream().map(this::statement).collect(Collectors.joining(", "))
          + ";"
          + optional(" ", it.condition())
          + "; "
          + expressions.all(it.steps())
          + ") "
          + block(it.parts());
    } else if (node instanceof Stmt.Each it) {
      return labelled(it.label())
          + (it.waits() ? "for await (" : "for (")
          + declared(it.variable())
          + " of "
          + expressions.of(it.source())
          + ") "
          + block(it.parts());
    }
    Stmt.Try attempt = (Stmt.Try) node;
    Stmt.Catch handler = attempt.handler();
    Variable error = handler == null ? null : handler.error();
    return "try "
        + block(attempt.body())
        + (handler == null
            ? ""
            : " catch "
                + (error == null ? "" : "(" + declared(error) + ") ")
                + block(handler.body()))
        + unlessEmpty(" finally ", attempt.finalizer());
  }

  private String unlessEmpty(String keyword, List<Stmt> statements) {
    return statements.isEmpty() ? "" : keyword + block(statements);
  }
}
