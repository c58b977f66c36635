package dev.ts2java.frontend.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program.Strictness;
import dev.ts2java.frontend.source.CheckSwitch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramLoaderTest {
  private final Diagnostics diagnostics = new Diagnostics();
  @TempDir Path root;

  @Test
  void putsFilesAfterWhatTheyReach() throws IOException {
    write("main.ts", "/// <reference path='g.d.ts' />\nimport './a'; export * from './gone';");
    write("a.ts", "export type A = import('./b').B;");
    write("b.ts", "import './a'; export type B = 1;");
    write("g.d.ts", "");
    write("unreached.ts", "");

    Program program = load("main.ts");

    assertThat(files(program)).containsExactly("g.d.ts", "b.ts", "a.ts", "main.ts");
    assertThat(inputs(program)).containsExactly("main.ts");
    assertThat(program.resolutions().get(program.inputs().get(0))).containsOnlyKeys("./a");
    assertThat(program.strictness()).isEqualTo(Strictness.DEFAULT);
    assertThat(reported()).isEmpty();
  }

  @Test
  void loadsALinkedFileOnce() throws IOException {
    write("src/a.ts", "import '../link/a';");
    Files.createSymbolicLink(root.resolve("link"), Path.of("src"));

    assertThat(files(load("src", "link/a.ts"))).containsExactly("src/a.ts");
  }

  @Test
  void requiresWhereTheImportDoes() throws IOException {
    write("main.ts", "import p = require('p');");
    write("node_modules/p/package.json", "{\"exports\": {\"require\": \"./c.js\"}}");
    write("node_modules/p/c.d.ts", "");

    assertThat(files(load("main.ts"))).containsExactly("node_modules/p/c.d.ts", "main.ts");
  }

  @Test
  void takesOptionsAndAmbientFilesFromTheConfigAbove() throws IOException {
    write("tsconfig.json", "{\u00A0\"compilerOptions\": {\"strict\": false, \"types\": [\"*\"]}}");
    write("src/model/a.ts", "");
    write("src/model/.cache/b.ts", "");
    write("src/model/node_modules/c.ts", "");
    write("src/other.ts", "");
    write("src/globals.d.ts", "");
    write("node_modules/@types/env/index.d.ts", "");

    Program program = load("src/model");

    assertThat(inputs(program)).containsExactly("src/model/a.ts");
    assertThat(files(program))
        .containsExactly(
            "src/model/a.ts", "src/globals.d.ts", "node_modules/@types/env/index.d.ts");
    assertThat(program.strictness())
        .isEqualTo(new Strictness(false, false, false, false, false, false, false, false, false));
  }

  @Test
  void setsEachSwitchOverTheSameOneOfTheConfig() throws IOException {
    write("tsconfig.json", "{\"compilerOptions\": {\"strict\": false, \"noImplicitAny\": false}}");
    write("a.ts", "");
    Map<CheckSwitch, Boolean> switches =
        Map.of(CheckSwitch.STRICT, true, CheckSwitch.NO_UNCHECKED_INDEXED_ACCESS, true);

    Program program = ProgramLoader.load(new Request(List.of(root), null, switches), diagnostics);

    assertThat(program.strictness())
        .isEqualTo(new Strictness(true, false, true, false, true, true, true, true, true));
  }

  @Test
  void takesAFragmentForAFileInItsFolder() throws IOException {
    write("tsconfig.json", "{\"compilerOptions\": {\"strictNullChecks\": false}}");
    write("src/a.ts", "");
    byte[] text = "import './a';".getBytes(StandardCharsets.UTF_16);
    Request request = new Request(List.of(), new Fragment(text, root.resolve("src")), Map.of());

    Program program = ProgramLoader.load(request, diagnostics);

    assertThat(program.inputs()).hasToString("[<stdin>]");
    assertThat(files(program)).containsExactly("src/a.ts", "src/-.ts");
    assertThat(program.strictness().strictNullChecks()).isFalse();
    assertThat(program.strictness().withNullChecks()).isEqualTo(Strictness.DEFAULT);
  }

  @Test
  void ignoresTheConfigOfAnInstalledPackage() throws IOException {
    write("node_modules/p/tsconfig.json", "{\"extends\": \"../../monorepo.json\"}");
    write("node_modules/p/index.d.ts", "");

    assertThat(files(load("node_modules/p"))).containsExactly("node_modules/p/index.d.ts");
    assertThat(reported()).isEmpty();
  }

  @Test
  void followsTheReferencesOfASolution() throws IOException {
    write(
        "tsconfig.json",
        "{\"files\": [], \"references\": [{\"path\": \"tsconfig.app.json\"}, {\"path\": \"tools\"}]}");
    write(
        "tsconfig.app.json",
        "{\"include\": [\"src\"], \"compilerOptions\": {\"paths\": {\"@/*\": [\"./src/*\"]}}}");
    write(
        "tools/tsconfig.json",
        "{\"references\": [{\"path\": \"..\"}], \"compilerOptions\": {\"strictNullChecks\": false}}");
    write("src/a.ts", "import '@/b';");
    write("src/b.ts", "");
    write("tools/t.ts", "");

    assertThat(files(load("src/a.ts"))).containsExactly("src/b.ts", "src/a.ts");
    assertThat(inputs(load("."))).containsExactly("src/a.ts", "src/b.ts", "tools/t.ts");
    assertThat(reported())
        .containsExactly(
            "TJ2007 'src/a.ts' and 'tools/t.ts' differ in how strictly they are checked."
                + " Each is checked under its own options, but both are translated under those of the first. Run them apart to keep both.");
  }

  @Test
  void saysWhatIsWrongWithEachInput() throws IOException {
    write("empty/notes.md", "");
    write(
        "a.ts",
        "/// <reference path='gone' />\n/// <reference types='node' />\nimport 'p'; import '\\0';");
    write("node_modules/p/package.json", "{");

    load("missing.ts", "empty", "empty/notes.md", "a.ts");

    assertThat(reported().stream().map(line -> line.replaceFirst(":\\d+ ", " ")))
        .containsExactly(
            "TS6053 File 'missing.ts' not found.",
            "TJ2001 Folder 'empty' has no TypeScript files.",
            "TS6054 File 'empty/notes.md' is not TypeScript. An input is a .ts, .tsx, .mts or .cts"
                + " file, a folder, or a tsconfig*.json.",
            "a.ts:1 TS6053 File 'gone' not found.",
            "a.ts:2 TS2688 Cannot find type definition file for 'node'. Install its package if the"
                + " input uses its types.",
            "node_modules/p/package.json:1 TJ2006 Invalid JSON: the file ends too early. This"
                + " package.json is ignored.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a": 1 "b": 2} | tsconfig.json:1:9 TJ2003 Invalid JSON: ',' expected.
          {a: 1} | tsconfig.json:1:2 TJ2003 Invalid JSON: a property name in double quotes expected.
          {} {} | tsconfig.json:1:4 TJ2003 Invalid JSON: text follows the closing brace.
          [] | tsconfig.json:1:1 TS5092 The root value of a 'tsconfig.json' file must be an object.
          {"extends": "./tsconfig"} | tsconfig.json:1:13 TS18000 Circularity detected while resolving configuration: tsconfig.json -> tsconfig.json.
          {"extends": ["@org/base"]} | tsconfig.json:1:14 TS6053 File '@org/base' not found. If it is in a package, install that first.
          {"files": ["gone.ts"]} | tsconfig.json:1:12 TS6053 File 'gone.ts' not found.
          {"files": ["\\u0000"]} | tsconfig.json:1:12 TJ2004 This path has a character that file names cannot have here. Leave it out.
          {"include": "src"} | tsconfig.json:1:13 TS5024 Option 'include' requires a value of type Array.
          {"include": ["src"]} | TS18003 No inputs were found in config file 'tsconfig.json'. Check its 'files', 'include' and 'exclude'.
          {"include": ["src/**"]} | tsconfig.json:1:14 TS5010 Pattern 'src/**' cannot end in '**', or have '..' after a wildcard. For all files below a folder, write 'folder/**/*'.
          {"references": [{"path": "gone"}]} | tsconfig.json:1:26 TS6053 File 'gone' not found.
          {"compilerOptions": {"strict": "yes"}} | tsconfig.json:1:32 TS5024 Option 'strict' requires a value of type boolean.
          {"compilerOptions": {"paths": {"a": ["*/*"]}}} | tsconfig.json:1:38 TS5061 Pattern '*/*' can have at most one '*' character.
          {"compilerOptions": {"moduleResolution": "web"}} | tsconfig.json:1:42 TS6046 Option 'moduleResolution' must be one of 'bundler', 'node16', 'nodenext', 'node10', 'node', 'classic'.
          """)
  void placesTheErrorsOfAConfig(String config, String error) throws IOException {
    write("a.ts", "");
    write("tsconfig.json", config);

    load("tsconfig.json");

    assertThat(reported()).containsExactly(error);
  }

  @Test
  void checksTheSyntaxOfTheInputsAloneAndInOrder() throws IOException {
    write("tsconfig.json", "broken");
    write("imported.ts", ")");
    List<String> expected = new ArrayList<>();
    for (int i = 10; i < 50; i++) {
      write("src/" + i + ".ts", "import '../imported';" + "let a;".repeat(i % 3 * 200) + "\n)");
      expected.add("src/" + i + ".ts:2:1");
    }

    assertThat(ProgramLoader.checkSyntax(new Request(List.of(root.resolve("src"))), diagnostics))
        .isEqualTo(40);
    assertThat(diagnostics.all().stream().map(error -> place(error.span()))).isEqualTo(expected);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private Program load(String... inputs) {
    return ProgramLoader.load(Stream.of(inputs).map(root::resolve).toList(), diagnostics);
  }

  private List<String> files(Program program) {
    return program.files().stream().map(tree -> name(tree.file())).toList();
  }

  private List<String> inputs(Program program) {
    return program.inputs().stream().map(this::name).toList();
  }

  private List<String> reported() {
    return diagnostics.all().stream().map(this::line).toList();
  }

  private String line(Diagnostic diagnostic) {
    return (diagnostic.span() == null ? "" : place(diagnostic.span()) + " ")
        + diagnostic.problem().code()
        + " "
        + diagnostic.message().replace(root + "/", "");
  }

  private String place(Span span) {
    return name(span.file()) + ":" + span.line() + ":" + span.column();
  }

  private String name(SourceFile file) {
    return root.relativize(file.path()).toString();
  }
}
