package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A few lines of TypeScript, and what the analyses of values say of their parts. */
final class Analysed extends Walker {
  final Model model;
  final ValueFacts facts;
  final List<Stmt> statements = new ArrayList<>();
  final List<Expr> expressions = new ArrayList<>();
  final List<Variable> variables = new ArrayList<>();

  /** Each text is an input: {@code m0.ts}, {@code m1.ts} and so on. */
  Analysed(Path folder, String... texts) throws IOException {
    List<Path> inputs = new ArrayList<>();
    for (String text : texts) {
      inputs.add(
          Files.writeString(folder.resolve("m" + inputs.size() + ".ts"), text + "\nexport {};"));
    }
    Diagnostics diagnostics = new Diagnostics();
    Program program = ProgramLoader.load(inputs, diagnostics);
    Frontend.check(program, diagnostics);
    model = Frontend.model(program, false, Selection.ALL, Porting.NONE, diagnostics);
    assertThat(diagnostics.all()).noneMatch(it -> it.isError());
    facts = ValueFacts.of(model);
    super.model(model);
  }

  @Override
  public void function(Function function) {
    function.parameters().forEach(it -> variables.add(it.variable()));
    super.function(function);
  }

  @Override
  public void statement(Stmt node) {
    statements.add(node);
    if (node instanceof Stmt.Declare it) {
      variables.add(it.variable());
    } else if (node instanceof Stmt.Try it
        && it.handler() != null
        && it.handler().error() != null) {
      variables.add(it.handler().error());
    }
    super.statement(node);
  }

  @Override
  public void expression(Expr node) {
    expressions.add(node);
    super.expression(node);
  }

  List<String> variablesThat(Predicate<Variable> test) {
    return variables.stream().filter(test).map(Variable::name).toList();
  }

  List<String> expressionsThat(Predicate<Expr> test) {
    return expressions.stream().filter(test).map(it -> it.span().text()).toList();
  }

  int definition(String name) {
    return model.definitions().stream()
        .filter(it -> it.place().name().equals(name))
        .findFirst()
        .orElseThrow()
        .id();
  }
}
