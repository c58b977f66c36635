package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An installed package is read from its source where, and only where, its code is needed. */
class PackageSourcesTest {
  private static final String DECLARATIONS =
      """
      export declare class Money { cents: number; constructor(cents: number); }
      export declare function twice(n: number): number;
      """;
  private static final String SOURCE =
      """
      export class Money { constructor(public cents: number) {} }
      export function twice(n: number): number { return 2 * n; }
      """;
  private static final String MAIN = "import { twice } from 'p'; console.log(twice(4));";

  private static Map<String, String> mirrored(String main) {
    return new HashMap<>(
        Map.of(
            "main.ts", main,
            "node_modules/p/package.json", "{\"types\": \"dist/esm/index.d.ts\"}",
            "node_modules/p/dist/esm/index.d.ts", DECLARATIONS,
            "node_modules/p/src/index.ts", SOURCE));
  }

  private static String output(String name, Map<String, String> files) throws Exception {
    Programs programs = new Programs(name);
    programs.add(name, files);
    return programs.output(name);
  }

  @Test
  void theSourceIsWhereAMapSays() throws Exception {
    Map<String, String> files = mirrored(MAIN);
    files.put("node_modules/p/code/all.ts", SOURCE.replace("2 *", "3 *"));
    files.put("node_modules/p/dist/esm/index.d.ts.map", "{\"sources\": [\"../../code/all.ts\"]}");
    assertThat(output("bymap", files)).isEqualTo("12\n");
  }

  @Test
  void orWherePackageJsonSays() throws Exception {
    Map<String, String> files = mirrored(MAIN);
    files.put("node_modules/p/code/all.ts", SOURCE.replace("2 *", "5 *"));
    files.put(
        "node_modules/p/package.json",
        "{\"types\": \"dist/esm/index.d.ts\", \"source\": \"code/all.ts\"}");
    assertThat(output("byfield", files)).isEqualTo("20\n");
  }

  @Test
  void orAtTheSamePathBelowSrc() throws Exception {
    assertThat(output("bypath", mirrored(MAIN))).isEqualTo("8\n");
  }

  @Test
  void aValueOfTypeAnyPassesThroughItsPrivateFunctions() throws Exception {
    Map<String, String> files = mirrored(MAIN);
    files.put(
        "node_modules/p/src/index.ts",
        """
        const parse = (text: string): any => JSON.parse(text);
        function simple(text: string): number { return parse(text); }
        function decode(text: string): any { return simple(text); }
        function isEmpty(check: boolean, items: string[]) { return check && items.length === 0; }
        export function twice(n: number): number {
          return decode("true") === true && !isEmpty(false, parse("{}")) ? 2 * n : 0;
        }
        """);

    assertThat(output("untrusted", files)).isEqualTo("8\n");
  }

  @Test
  void aClassIsFollowedThroughABarrel() throws Exception {
    Map<String, String> files =
        mirrored("import { Money } from './all'; console.log(new Money(3).cents);");
    files.put("all.ts", "export * from 'p';");
    assertThat(output("bybarrel", files)).isEqualTo("3\n");
  }

  @Test
  void aNamespaceIsFollowed() throws Exception {
    assertThat(output("bystar", mirrored("import * as p from 'p'; console.log(p.twice(1));")))
        .isEqualTo("2\n");
  }

  @Test
  void aModelAndABoundNameKeepToTheDeclarations() {
    Map<String, String> files =
        mirrored(
            """
            import { Money, twice } from 'p';
            export interface Order { total: Money }
            export const four = () => twice(2);
            """);
    List<String> flags = List.of("--bind=twice=host.Host.twice");
    Map<String, String> withSource = Translation.of("declared", files, flags).sources();
    files.remove("node_modules/p/src/index.ts");

    assertThat(withSource)
        .containsKey("declared/Money.java")
        .isEqualTo(Translation.of("declared", files, flags).sources());
  }

  @Test
  void aPackageWithoutSourceIsRefusedWithAWayOut() {
    Map<String, String> files = mirrored(MAIN);
    files.remove("node_modules/p/src/index.ts");
    assertThat(Translation.of("compiled", files, List.of()).diagnostics())
        .singleElement()
        .asString()
        .contains("main.ts:1:40: error TJ3201", "--bind twice=");
  }
}
