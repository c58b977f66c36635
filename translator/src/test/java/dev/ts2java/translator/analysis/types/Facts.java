package dev.ts2java.translator.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.translator.analysis.TypeFacts;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.ModelOptions;
import dev.ts2java.translator.plan.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** A few lines of TypeScript, and what their code asks of its types, by the names of those. */
final class Facts {
  final Model model;
  final TypeFacts types;

  /** Each text is an input: {@code m0.ts}, {@code m1.ts} and so on. */
  Facts(Path folder, String... texts) throws IOException {
    List<Path> inputs = new ArrayList<>();
    for (String text : texts) {
      inputs.add(
          Files.writeString(folder.resolve("m" + inputs.size() + ".ts"), text + "\nexport {};"));
    }
    Diagnostics diagnostics = new Diagnostics();
    Program program = ProgramLoader.load(inputs, diagnostics);
    Frontend.check(program, diagnostics);
    model = Frontend.model(program, false, Selection.ALL, Porting.NONE, diagnostics);
    assertThat(diagnostics.all()).noneMatch(Diagnostic::isError);
    types = TypeFacts.of(model);
  }

  int id(String name) {
    return model.definitions().stream()
        .filter(it -> it.place().name().equals(name))
        .findFirst()
        .orElseThrow()
        .id();
  }

  SourceFile fileOf(String name) {
    return model.definitions().get(id(name)).span().file();
  }

  private String name(int id) {
    return model.definitions().get(id).place().name();
  }

  List<String> namesThat(IntPredicate test) {
    return model.definitions().stream()
        .map(Definition::id)
        .filter(test::test)
        .map(this::name)
        .toList();
  }

  /**
   * Each as {@code From -> To}, or with {@code ~>} where the first may not implement the second.
   */
  List<String> flows() {
    return types.objectFlows().stream()
        .map(
            it ->
                name(Definitions.idOf(it.from()))
                    + (it.mayImplement() ? " -> " : " ~> ")
                    + name(it.to().definition()))
        .toList();
  }

  /** Each as {@code Type.key}. */
  List<String> writes() {
    return model.definitions().stream()
        .flatMap(it -> types.writtenIn(it.id()).stream().map(key -> it.place().name() + "." + key))
        .toList();
  }

  CodePlan plan() {
    return Planner.planCode(
        model,
        new ModelOptions(
            "p",
            false,
            null,
            Map.of(),
            false,
            false,
            ModelOptions.Annotations.NONE,
            ModelOptions.Undeclared.IGNORE,
            false,
            17,
            false),
        types);
  }
}
