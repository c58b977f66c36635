package dev.ts2java.frontend.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledTypesTest {
  private static final String LIB = "node_modules/typescript/lib";

  @TempDir Path root;
  private final Diagnostics diagnostics = new Diagnostics();

  @BeforeEach
  void writeInput() throws IOException {
    root = root.toRealPath();
    write("src/a.ts", "");
  }

  @Test
  void isEmptyWhereNothingIsInstalled() {
    assertThat(load().withInstalledTypes(diagnostics)).isEmpty();
  }

  @Test
  void takesTheLibsThatAddToTheLanguage() throws IOException {
    install(LIB);

    assertThat(load().platform()).isEmpty();
    assertThat(platform())
        .containsExactly(
            "lib.decorators.d.ts: type Decorator = 1;",
            "lib.es5.d.ts: declare namespace Intl {}",
            "lib.esnext.temporal.d.ts: declare namespace Temporal {}",
            "lib.dom.d.ts: declare var window: 1;");
  }

  @Test
  void followsTheLibOptionAndReferences() throws IOException {
    install(LIB);
    write(
        "tsconfig.json", "{\"compilerOptions\": {\"lib\": [\"ES6\", \"esnext.moved\", \"dim\"]}}");
    write("src/a.ts", "/// <reference lib=\"WebWorker\" />");

    assertThat(platform())
        .containsExactly(
            "lib.decorators.d.ts: type Decorator = 1;",
            "lib.es5.d.ts: declare namespace Intl {}",
            "lib.webworker.d.ts: declare var self: 1;");
    assertThat(diagnostics.all())
        .map(Diagnostic::message)
        .containsExactly(
            "Cannot find lib definition for 'dim' in the installed TypeScript. Correct or remove it.");
  }

  @Test
  void leavesOutALibThatIsAmongTheFiles() throws IOException {
    install(LIB);
    write("src/a.ts", "/// <reference path=\"../" + LIB + "/lib.dom.d.ts\" />");

    assertThat(platform()).hasSize(3).noneMatch(it -> it.startsWith("lib.dom"));
  }

  @Test
  void findsTheLibsOfTypeScript7() throws IOException {
    write(LIB + "/tsc.js", "");
    install("node_modules/@typescript/typescript-linux-x64/lib");

    assertThat(platform()).hasSize(4);
  }

  @Test
  void findsThemWherePnpmPutsThem() throws IOException {
    String store = "node_modules/.pnpm/typescript@7/node_modules/";
    write(store + "typescript/lib/tsc.js", "");
    install(store + "@typescript/typescript-linux-x64/lib");
    Files.createSymbolicLink(
        root.resolve("node_modules/typescript"), root.resolve(store + "typescript"));

    assertThat(platform()).hasSize(4);
  }

  @Test
  void addsTypePackagesAndKeepsQuietAboutTheirFaults() throws IOException {
    write("tsconfig.json", "{}");
    write("src/a.ts", "import 'used';");
    write("node_modules/@types/used/index.d.ts", "export {};");
    write("src/node_modules/@types/env/index.d.ts", "import 'helper'; let broken: (;");
    write("node_modules/helper/package.json", "{");
    write("node_modules/helper/index.d.ts", "/// <reference path=\"gone.d.ts\" />");
    Program program = load();

    Program wider = program.withInstalledTypes(diagnostics).orElseThrow();

    assertThat(wider.files())
        .map(tree -> root.relativize(tree.file().path()).toString())
        .containsExactly(
            "node_modules/@types/used/index.d.ts",
            "src/a.ts",
            "node_modules/helper/index.d.ts",
            "src/node_modules/@types/env/index.d.ts");
    assertThat(wider.files().get(1)).isSameAs(program.files().get(1));
    assertThat(wider.inputs()).isEqualTo(program.inputs());
    assertThat(wider.resolve(wider.files().get(3).file(), "helper"))
        .isSameAs(wider.files().get(2).file());
    assertThat(wider.withInstalledTypes(diagnostics)).isEmpty();
    assertThat(diagnostics.all()).isEmpty();
  }

  @Test
  void addsNoTypePackagesWhereTheConfigListsThem() throws IOException {
    write("tsconfig.json", "{\"compilerOptions\": {\"types\": []}}");
    write("node_modules/@types/env/index.d.ts", "");

    assertThat(load().withInstalledTypes(diagnostics)).isEmpty();
  }

  private void install(String folder) throws IOException {
    lib(folder, "esnext.full", "", "es2015", "esnext.temporal", "dom");
    lib(folder, "es6", "", "es2015", "dom");
    lib(folder, "es2015", "interface Map {}", "es5");
    lib(folder, "es5", "interface Array {} declare namespace Intl {}", "decorators");
    lib(folder, "decorators", "type Decorator = 1;");
    lib(folder, "esnext.temporal", "declare namespace Temporal {}");
    lib(folder, "dom", "declare var window: 1;", "es2015");
    lib(folder, "webworker", "declare var self: 1;");
  }

  private void lib(String folder, String name, String text, String... references)
      throws IOException {
    StringBuilder head = new StringBuilder();
    for (String reference : references) {
      head.append("/// <reference lib=\"").append(reference).append("\" />\n");
    }
    write(folder + "/lib." + name + ".d.ts", head + text);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private Program load() {
    return ProgramLoader.load(List.of(root.resolve("src/a.ts")), diagnostics);
  }

  private List<String> platform() {
    return load().withInstalledTypes(diagnostics).orElseThrow().platform().stream()
        .map(InstalledTypesTest::describe)
        .toList();
  }

  private static String describe(SyntaxTree tree) {
    return tree.file().path().getFileName()
        + ": "
        + String.join(" ", tree.statements().stream().map(it -> it.span().text()).toList());
  }
}
