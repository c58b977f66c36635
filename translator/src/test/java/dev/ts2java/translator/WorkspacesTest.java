package dev.ts2java.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Projects under their own tsconfig files. The errors are those of {@code tsc -b} 6.0.3. */
class WorkspacesTest {
  @TempDir Path root;

  @Test
  void resolvesAReferencedProjectByItsOwnPaths() throws IOException {
    String paths = "'paths': {'@/*': ['./*']}";
    twoProjects(paths, paths);
    write("core/index.ts", "export type { Money } from '@/money';");
    write("core/money.ts", "export interface Money { cents: number }");
    write("app/money.ts", "export interface Money { wrong: boolean }");
    write("app/main.ts", "export type { Money } from '../core/dist';");

    assertThat(translate("app/main.ts")).isEmpty();
    assertThat(java("Money")).contains("record Money(double cents)");
  }

  @ParameterizedTest
  @CsvSource({
    "'', false",
    "console.log(1);, false",
    "import { twice } from '../core/dist'; twice(1);, true"
  })
  void translatesOnlyTheUsedCodeOfABuiltPackage(String code, boolean used) throws IOException {
    twoProjects("", "");
    write("core/globals.ts", "export {}; declare global { type Tenant = string }");
    write(
        "core/index.ts",
        "export interface User { of: Tenant } export const twice = (n: number) => n * 2; export const run = () => eval('1');");
    write("app/main.ts", "export * from '../core/dist';" + code);

    assertThat(translate("app")).isSubsetOf("TJ3007");
    assertThat(java("User")).contains("record User(String of)");
    assertThat(Files.readString(root.resolve("out/ts2java.json")).contains("Index"))
        .isEqualTo(used);
  }

  @Test
  void givesEachProjectItsOwnGlobals() throws IOException {
    twoProjects("", "");
    write("core/env.d.ts", "declare const BUILD: string; type Meta = string;");
    write("core/index.ts", "export interface Order { meta: Meta }");
    write("app/env.d.ts", "declare const BUILD: number; type Meta = boolean;");
    write(
        "app/main.ts",
        "import type { Order } from '../core'; export interface Reply { order: Order; meta: Meta }");

    assertThat(translate("app/main.ts")).isEmpty();
    assertThat(java("Order")).contains("record Order(String meta)");
    assertThat(java("Reply")).contains("record Reply(Order order, boolean meta)");
  }

  @ParameterizedTest
  @CsvSource({"true, false, main.ts", "false, true, index.ts"})
  void checksEachProjectAsStrictlyAsItAsks(boolean app, boolean core, String faulty)
      throws IOException {
    twoProjects("'strict': " + app, "'strict': " + core);
    write("core/index.ts", "export interface Order {} const s: string = null;");
    write("app/main.ts", "export type { Order } from '../core'; const s: string = null;");

    assertThat(
            Ts2Java.check(CheckOptions.builder(List.of(root.resolve("app"))).build()).diagnostics())
        .singleElement()
        .asString()
        .contains("TS2322", faulty);
  }

  @Test
  void warnsOfCodeThatIsTranslatedUnderOtherNullChecks() throws IOException {
    twoProjects("", "'strict': false");
    write("core/index.ts", "export const one = 1;");
    write("app/main.ts", "import { one } from '../core'; console.log(one);");

    assertThat(translate("app")).containsExactly("TJ2007");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          module   | ts  | false | 'module': 'esnext'
          commonjs | ts  | true  | 'moduleDetection': 'force'
          commonjs | ts  | true  | 'module': 'nodenext'
          commonjs | ts  | false | 'module': 'nodenext', 'moduleDetection': 'auto'
          module   | ts  | true  | 'module': 'nodenext', 'moduleDetection': 'auto'
          module   | ts  | false | 'module': 'nodenext', 'moduleDetection': 'legacy'
          module   | mts | true  | 'moduleDetection': 'auto'
          module   | mts | false | 'moduleDetection': 'legacy'
          module   | tsx | true  | 'jsx': 'react-jsx'
          module   | tsx | false | 'jsx': 'preserve'
          """)
  void detectsModules(String type, String extension, boolean modules, String options)
      throws IOException {
    write("package.json", "{'type': '" + type + "'}");
    write("tsconfig.json", "{'compilerOptions': {" + options + "}}");
    String script = "type Row = 1;" + (extension.equals("tsx") ? "<a />;" : "");
    write("a." + extension, script);
    write("b." + extension, script);

    assertThat(check().contains("TS2300")).isEqualTo(!modules);
  }

  @Test
  void skipsTheCheckOfOwnDeclarationFiles() throws IOException {
    write(
        "env.d.ts",
        "// @ts-expect-error\ntype Fine = 1;\ninterface Env { a: Missing; b: import('gone').B }");
    write("main.ts", "export interface Config { env: Env }");
    write("tsconfig.json", "{}");
    assertThat(check()).containsExactlyInAnyOrder("TS2578", "TS2304", "TS2307");

    write("tsconfig.json", "{'compilerOptions': {'skipLibCheck': true}}");
    assertThat(check()).isEmpty();
    assertThat(translate("main.ts")).containsExactlyInAnyOrder("TJ3001", "TJ3002");
  }

  private void twoProjects(String app, String core) throws IOException {
    write(
        "app/tsconfig.json",
        "{'references': [{'path': '../core'}], 'compilerOptions': {" + app + "}}");
    write(
        "core/tsconfig.json",
        "{'compilerOptions': {'composite': true, 'outDir': 'dist', " + core + "}}");
  }

  private List<String> check() {
    return codes(Ts2Java.check(CheckOptions.builder(List.of(root)).build()));
  }

  private List<String> translate(String input) {
    return codes(
        Ts2Java.translate(
            Options.builder(List.of(root.resolve(input)), root.resolve("out"), "demo").build()));
  }

  private static List<String> codes(Result result) {
    return result.diagnostics().stream().map(Diagnostic::code).toList();
  }

  private String java(String name) throws IOException {
    return Files.readString(root.resolve("out/demo/" + name + ".java"));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text.replace('\'', '"'));
  }
}
