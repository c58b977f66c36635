package dev.ts2java.frontend.ir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.Fragment;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.frontend.program.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The typed IR of a few lines of TypeScript. */
final class Lowered {
  final Model model;
  final List<Expr> expressions = new ArrayList<>();

  Lowered(String source) {
    Diagnostics diagnostics = new Diagnostics();
    Fragment fragment = new Fragment((source + "\nexport {};").getBytes(UTF_8), Path.of(""));
    Program program = ProgramLoader.load(new Request(List.of(), fragment, Map.of()), diagnostics);
    Frontend.check(program, diagnostics);
    model = Frontend.model(program, false, Selection.ALL, Porting.NONE, diagnostics);
    assertThat(diagnostics.all()).noneMatch(Diagnostic::isError);
    new Walker() {
      @Override
      public void expression(Expr node) {
        expressions.add(node);
        super.expression(node);
      }
    }.model(model);
  }

  /** The last and outermost expression with a text. */
  Expr at(String text) {
    List<Expr> all = expressions.stream().filter(it -> it.span().text().equals(text)).toList();
    return all.stream()
        .filter(it -> it.span().equals(all.get(all.size() - 1).span()))
        .findFirst()
        .orElseThrow();
  }

  String typeOf(String text) {
    return show(at(text).valueType());
  }

  Member memberOf(String text) {
    return ((Expr.Property) at(text)).member();
  }

  int definition(String name) {
    return model.definitions().stream()
        .filter(it -> it.place().name().equals(name))
        .findFirst()
        .orElseThrow()
        .id();
  }

  List<String> flows() {
    return model.flows().stream()
        .map(it -> it.span().text() + ": " + show(it.from()) + " -> " + show(it.to()))
        .toList();
  }

  private String show(TypeUse use) {
    DataType type = DataTypes.widened(use.type());
    List<String> parts = DataTypes.partsOf(type).stream().map(this::show).toList();
    String head =
        type instanceof DataType.Defined it
            ? model.definitions().get(it.definition()).place().name()
            : type instanceof DataType.Variable it
                ? it.name()
                : type instanceof DataType.Scalar
                    ? type.toString().toLowerCase(Locale.ROOT)
                    : type.getClass().getSimpleName();
    return use.equals(TypeUse.ANY)
        ? "any"
        : head
            + (parts.isEmpty() ? "" : "<" + String.join(", ", parts) + ">")
            + (use.nullable() ? " | null" : "")
            + (use.optional() ? " | undefined" : "");
  }
}
