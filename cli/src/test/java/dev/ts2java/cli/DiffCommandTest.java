package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a transcript cannot hold: a Git repository, the guide, and a large report. */
class DiffCommandTest {
  @TempDir Path folder;

  @Test
  void printsWhatTheGuideShows() throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```(?:ts|text)\n(.*?)```")
            .matcher(Files.readString(Path.of("..", "docs", "diff.md")))
            .results()
            .map(it -> it.group(1))
            .toList();
    write("old.ts", blocks.get(0));
    write("new.ts", blocks.get(1));
    Run run = Run.in(folder, "diff", "~/old.ts", "~/new.ts");
    assertThat(run.out().replace("~/", "") + run.err()).isEqualTo(blocks.get(2));
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void takesImportsAndWorkspacesFromTheCommit() throws Exception {
    write(
        "api/a.ts", "import type { Id } from \"ids\";\nexport interface A { id: Id; gone?: 1 }\n");
    write("ids/index.d.ts", "export type Id = string;\n");
    commit();
    Files.createDirectories(folder.resolve("node_modules"));
    Files.createSymbolicLink(folder.resolve("node_modules/ids"), folder.resolve("ids"));
    write("api/a.ts", "import type { Id } from \"ids\";\nexport interface A { id: Id }\n");
    write("ids/index.d.ts", "export type Id = string | null;\n");
    assertThat(Run.in(folder, "diff", "~/api", "--against", "HEAD", "--format", "github").out())
        .isEqualTo(
            """
            ::error file=~/api/a.ts,line=2,endLine=2,col=22,endColumn=23,title=A.id::\
            It now also allows null.%0ABreaks old readers, which refuse {"id":null}
            ::error file=~/api/a.ts,line=2,endLine=2,col=18,endColumn=18,title=A::\
            In Java, the class A.Builder is gone.
            ::error file=~/api/a.ts,line=2,endLine=2,col=30,endColumn=33,title=A.gone::\
            An optional property was removed. In Java, gone() is gone.
            """);
    assertThat(folder.resolve("ids/index.d.ts")).exists();
  }

  @Test
  void saysWhyGitHasNoOldVersion() throws Exception {
    write("a.ts", "export interface A { id: Id }\n");
    commit();
    write("a.ts", "export interface A { id: string }\n");
    write("b.ts", "export interface B { id: string }\n");
    assertThat(Run.in(folder, "diff", "~/a.ts", "--against", "mian"))
        .isEqualTo(
            failure(
                "error TJ4301: Cannot compare with 'mian': the repository has no such branch, tag or commit. In a shallow clone, fetch it first.\n"));
    assertThat(Run.in(folder, "diff", "~/b.ts", "--against", "HEAD"))
        .isEqualTo(
            failure(
                "error TJ4301: Cannot compare with 'HEAD': it does not have '~/b.ts'. Only what is committed can be compared.\n"));
    assertThat(Run.in(folder, "diff", "~/a.ts", "--against", "HEAD"))
        .isEqualTo(
            failure(
                """
                ~/a.ts:1:26: error TS2304: Cannot find name 'Id'. Declare or import it.
                  1 | export interface A { id: Id }
                    |                          ^^
                  note: This is in the version at 'HEAD'.
                """));
  }

  @Test
  void cutsMarkdownToTheSizeOfAComment() throws IOException {
    String types =
        IntStream.range(0, 600)
            .mapToObj(i -> "export interface T" + i + " { a: TYPE }\n")
            .collect(Collectors.joining());
    write("old.ts", types.replace("TYPE", "string"));
    write("new.ts", types.replace("TYPE", "number"));
    String page = Run.in(folder, "diff", "~/old.ts", "~/new.ts", "--format", "markdown").out();
    long rows = page.lines().filter(it -> it.startsWith("| `T")).count();
    assertThat(page)
        .hasSizeBetween(50_000, 65_536)
        .endsWith(
            "\n"
                + (600 - rows)
                + " more would not fit in a comment. The text format has them all.\n");
  }

  private static Run failure(String error) {
    return new Run(1, "", error + "Nothing was compared.\n");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private void commit() throws Exception {
    git("init", "-q");
    git("add", ".");
    git(
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.com",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qm",
        "Old");
  }

  private void git(String... arguments) throws Exception {
    ProcessBuilder git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(folder.toFile());
    git.environment().keySet().removeIf(it -> it.startsWith("GIT_"));
    assertThat(git.start().waitFor()).isZero();
  }
}
