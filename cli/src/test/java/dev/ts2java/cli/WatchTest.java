package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WatchTest {
  private final BlockingQueue<String> reports = new LinkedBlockingQueue<>();
  private Thread watcher;
  @TempDir Path folder;

  @AfterEach
  void stop() throws InterruptedException {
    watcher.interrupt();
    watcher.join();
  }

  @Test
  void followsInputsImportsAndTheConfigFileThroughErrors() throws Exception {
    save("src/a.ts", "import type { B } from '../lib/b'; export interface A { b: B }");
    save("c.json", "{\"version\": 1, \"packageName\": \"one\"}");
    start(
        "translate",
        folder + "/src",
        "-o",
        folder + "/out",
        "--config",
        folder + "/c.json",
        "--watch");
    assertThat(reports.take()).contains("error TS2307").endsWith("Watching for changes.\n");

    save("lib/b.ts", "export interface B { id: string }");
    assertThat(reports.take()).contains("(3 changed)");

    save("lib/b.ts", "export interface B { name: string; }");
    assertThat(reports.take()).contains("(1 changed)");
    assertThat(folder.resolve("out/one/B.java")).content().contains("String name");

    save("src/deep/c.ts", "export interface C {}");
    assertThat(reports.take()).contains("(1 changed)");

    save("c.json", "{\"version\": 1, \"pakageName\": \"two\"}");
    assertThat(reports.take()).contains("Did you mean 'packageName'?");

    save("c.json", "{\"version\": 1, \"packageName\": \"three\"}");
    assertThat(reports.take()).contains("(8 changed)");

    Files.delete(folder.resolve("src/deep/c.ts"));
    assertThat(reports.take()).contains("(1 changed)");
    assertThat(folder.resolve("out/three/C.java")).doesNotExist();

    save("src/notes.txt", "not an input");
    assertThat(reports.poll(700, TimeUnit.MILLISECONDS)).isNull();
  }

  /** In one step, with any new folder, so that one change is one run. */
  private void save(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Path draft = Files.createTempDirectory(folder, "draft");
    Path written = Files.writeString(draft.resolve(file.getFileName()), text);
    boolean exists = Files.exists(file.getParent());
    Files.move(
        exists ? written : draft, exists ? file : file.getParent(), StandardCopyOption.ATOMIC_MOVE);
  }

  private void start(String... arguments) {
    StringWriter text =
        new StringWriter() {
          @Override
          public void flush() {
            if (toString().endsWith("changes.\n")) {
              reports.add(toString());
              getBuffer().setLength(0);
            }
          }
        };
    PrintWriter both = new PrintWriter(text);
    Console console =
        new Console(InputStream.nullInputStream(), both, both, false, false, Map.of());
    watcher = new Thread(() -> Cli.run(console, arguments));
    watcher.start();
  }
}
