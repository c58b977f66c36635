package dev.ts2java.frontend.bind;

import static dev.ts2java.frontend.bind.Meaning.NAMESPACE;
import static dev.ts2java.frontend.bind.Meaning.TYPE;
import static dev.ts2java.frontend.bind.Meaning.VALUE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.check.Checker;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  private final Diagnostics diagnostics = new Diagnostics();
  private final SyntaxTree main = parse("main.ts", "export const marker = 1;");
  private final List<SyntaxTree> files = new ArrayList<>(List.of(main));
  private final List<SyntaxTree> installed = new ArrayList<>();
  private Names names;

  @AfterEach
  void reportsNothing() {
    assertThat(diagnostics.all()).isEmpty();
  }

  @Test
  void leavesThePlatformOutOfAModel() {
    names = Binder.bind(program(), diagnostics);

    assertThat(find("document", VALUE)).isNull();
    assertThat(find("ErrorOptions", TYPE)).isNull();
    assertThat(find("Map", VALUE).isBuiltIn()).isTrue();
    assertThat(find("Map", TYPE).isBuiltIn()).isTrue();
  }

  @Test
  void leavesAProgramItsOwnTypeWhereAModelHasNoSuchBuiltIn() {
    files.add(parse("env.d.ts", "interface ImportMeta { env: string } interface Date { a: 1 }"));
    names = Binder.bind(program(), diagnostics);

    assertThat(homes("ImportMeta", TYPE)).containsExactly("env.d.ts");
    assertThat(find("Date", TYPE).isBuiltIn()).isTrue();
  }

  @Test
  void notesWhenTheProgramReachesThePlatform() {
    bind();
    assertThat(find("ErrorOptions", TYPE).isPartial()).isFalse();
    assertThat(find("Intl", NAMESPACE).isPartial()).isTrue();
    assertThat(find("console", VALUE).isBuiltIn()).isTrue();
    Scope inPlatform = names.builtIn("Window").declarations().get(0).scope();
    assertThat(names.lookUp("Document", TYPE, inPlatform)).isNotNull();
    assertThat(names.reachedPlatform()).isFalse();

    Symbol document = find("document", VALUE);

    assertThat(document.isPartial()).isTrue();
    assertThat(document.isBuiltIn()).isFalse();
    assertThat(names.reachedPlatform()).isTrue();
  }

  @Test
  void reachesThePlatformThroughGlobalThis() {
    bind();
    Symbol global = find("globalThis", VALUE);

    assertThat(names.exportNames(global)).contains("fetch", "Symbol");
    assertThat(names.export(global, "fetch", VALUE)).isNotNull();
    assertThat(names.reachedPlatform()).isTrue();
  }

  @Test
  void evaluatesEveryMemberThatWeDeclare() {
    bind();
    Types types = Checker.typesOf(names, Program.Strictness.DEFAULT, diagnostics);
    Symbol global = find("globalThis", VALUE);

    List<Type> members =
        LargeStack.call(
            () ->
                names.exportNames(global).stream()
                    .map(name -> names.export(global, name, TYPE))
                    .filter(it -> it != null && it.is(Declaration.Interface.class))
                    .map(
                        it ->
                            types.references.apply(
                                it, List.copyOf(types.references.variablesOf(it))))
                    .flatMap(it -> types.shapeOf(it).properties().values().stream())
                    .map(it -> types.resolve(it.type()))
                    .toList());

    assertThat(members).hasSizeGreaterThan(3_000);
  }

  @Test
  void mergesGlobalDeclarationsAndLetsAScriptShadow() {
    files.add(parse("more.ts", "export {}; declare global { interface Window { app: 1 } }"));
    files.add(parse("more.d.ts", "declare function fetch(id: 1): 1; declare var location: 1;"));
    files.add(parse("script.ts", "interface Node { next: Node } class Map {}"));
    bind();

    assertThat(homes("Window", TYPE)).containsExactly("dom.d.ts", "dom.d.ts", "more.ts");
    assertThat(homes("fetch", VALUE)).containsExactly("more.d.ts", "web.d.ts");
    assertThat(homes("location", VALUE)).containsExactly("more.d.ts");
    assertThat(homes("Node", TYPE)).containsExactly("script.ts");
    assertThat(homes("Map", VALUE)).containsExactly("script.ts");
  }

  @Test
  void prefersTheTypesOfNode() {
    files.add(
        parse(
            "node_modules/@types/node/globals.d.ts",
            """
            declare var process: NodeJS.Process;
            declare namespace NodeJS { interface Process {} }
            declare module "timers" { global { function setTimeout(): {}; function atob(): 1 } }
            """));
    bind();

    for (String name : List.of("process", "setTimeout", "atob")) {
      assertThat(homes(name, VALUE)).containsExactly("globals.d.ts");
    }
    assertThat(names.export(find("NodeJS", NAMESPACE), "Process", TYPE).isPartial()).isFalse();
    assertThat(names.reachedPlatform()).isFalse();
  }

  @Test
  void takesTheRestFromInstalledTypes() {
    installed.add(
        parse(
            "lib.es5.d.ts",
            """
            interface Array<T> {} type Partial<T> = T;
            declare namespace Intl { interface Collator {} var Collator: 1; type LocalesArgument = string }
            """));
    installed.add(parse("lib.dom.d.ts", "interface Console {} interface Window {}"));
    installed.add(parse("lib.next.d.ts", "export {}; declare global { interface Fresh {} }"));
    files.add(parse("more.d.ts", "interface Window { app: 1 }"));
    bind();

    assertThat(homes("Array", TYPE)).doesNotContain("lib.es5.d.ts");
    assertThat(homes("Partial", TYPE)).doesNotContain("lib.es5.d.ts");
    assertThat(homes("Console", TYPE)).containsExactly("lib.dom.d.ts");
    assertThat(homes("Fresh", TYPE)).containsExactly("lib.next.d.ts");
    assertThat(homes("Window", TYPE)).containsExactly("lib.dom.d.ts", "more.d.ts");
    assertThat(names.export(find("Intl", NAMESPACE), "Collator", TYPE).isPartial()).isFalse();
    Scope inLib = find("Window", TYPE).declarations().get(0).scope();
    assertThat(names.lookUp("Array", TYPE, inLib)).isSameAs(names.builtIn("Array"));
    assertThat(find("document", VALUE)).isNull();
    assertThat(homes("process", VALUE)).containsExactly("node.d.ts");
    assertThat(names.reachedPlatform()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"WebSocket,true", "Buffer,true", "importScripts,true", "describe,false", "Map,false"})
  void knowsThePlatformsGlobals(String name, boolean known) {
    assertThat(PlatformNames.isGlobal(name)).isEqualTo(known);
  }

  @ParameterizedTest
  @CsvSource({"fs,true", "node:fs/promises,true", "node:test,true", "test,false", "node:no,false"})
  void knowsTheModulesOfNode(String specifier, boolean known) {
    assertThat(PlatformNames.isNodeModule(specifier)).isEqualTo(known);
  }

  private SyntaxTree parse(String path, String text) {
    return SyntaxParser.parse(new SourceFile(Path.of(path), text), diagnostics);
  }

  private Program program() {
    return new Program(
        List.of(main.file()), files, Map.of(), Program.Strictness.DEFAULT, installed);
  }

  private void bind() {
    names = Binder.bindWithPlatform(program(), diagnostics);
  }

  private Symbol find(String name, Meaning meaning) {
    Scope inMain = names.declaredIn(main.file()).get(0).declarations().get(0).scope();
    return names.lookUp(name, meaning, inMain);
  }

  /** The file of each declaration that a name in the main file leads to. */
  private List<String> homes(String name, Meaning meaning) {
    return find(name, meaning).declarations().stream()
        .map(it -> it.node().span().file().path().getFileName().toString())
        .toList();
  }
}
