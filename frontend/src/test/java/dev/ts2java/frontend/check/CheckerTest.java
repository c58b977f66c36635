package dev.ts2java.frontend.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Levels;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.frontend.report.Review;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What one file with marks cannot show: comments that silence, packages, and a fault of tsc. */
class CheckerTest {
  @TempDir Path folder;

  private List<String> check(String text) throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    Program program = ProgramLoader.load(List.of(write("main.ts", text)), diagnostics);
    LargeStack.call(() -> Frontend.check(program, diagnostics));
    return new Review(program, Levels.NONE)
        .ofCheck(diagnostics.all()).stream()
            .map(it -> it.span().line() + " " + it.severity() + " " + it.problem().code())
            .toList();
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void findsTheExpectedErrorOfAComparisonOrACastOfObjects() throws IOException {
    assertThat(
            check(
                """
            export function first(items: number[] | Float64Array, a: { id: 1 }, b: { id: number }) {
              // @ts-expect-error
              items === true;
              // @ts-expect-error
              items as { head: number };
              // @ts-expect-error
              a === b;
            }
            """))
        .containsExactly("6 ERROR TS2578");
  }

  @Test
  void doubtsAnExpectedErrorOfAnUndeclaredGlobal() throws IOException {
    assertThat(check("// @ts-expect-error\nexport const a = globalThis.FLAG;"))
        .containsExactly("1 WARNING TS2578");
  }

  @Test
  void doubtsEachExpectedErrorOfAPlatformName() throws IOException {
    assertThat(check("// @ts-expect-error\nDeno.pid;\n// @ts-expect-error\nDeno.pid;"))
        .containsExactly("1 WARNING TS2578", "3 WARNING TS2578");
  }

  @Test
  void findsTheExpectedErrorOfAnUntypedThis() throws IOException {
    assertThat(check("export const f = () => function () {\n// @ts-expect-error\nreturn this;\n};"))
        .isEmpty();
  }

  /** tsc accepts this, though {@code count} may be 0 there. Java that relied on it would fail. */
  @Test
  void keepsAFalsyLeftSideWhereADefaultedTestFails() throws IOException {
    assertThat(
            check(
                "export const f = (count: number | undefined, other: boolean): undefined => (count ?? other) ? undefined : count;"))
        .containsExactly("1 ERROR TS2322");
  }

  @Test
  void readsAModuleThatAnotherPassesOn() throws IOException {
    write(
        "disk.d.ts",
        """
        declare module "disk/promises" { export function read(): Promise<string>; }
        declare module "disk" { import * as promises from "disk/promises"; export { promises }; }
        """);

    assertThat(
            check(
                """
            /// <reference path="disk.d.ts" />
            import * as disk from "disk";
            const text: Promise<string> = disk.promises.read();
            const size: Promise<number> = disk.promises.read();
            """))
        .containsExactly("4 ERROR TS2322");
  }

  @Test
  void importsAnAssignedExportAsTheDefault() throws IOException {
    write("node_modules/pad/index.d.ts", "declare function pad(): string; export = pad;");

    assertThat(
            check(
                """
            export const text: string = (await import("pad")).default();
            export const size: number = (await import("pad")).default();
            """))
        .containsExactly("2 ERROR TS2322");
  }
}
