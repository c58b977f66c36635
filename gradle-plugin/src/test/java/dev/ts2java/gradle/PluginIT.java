package dev.ts2java.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Real builds. All have the configuration cache on, and fail on any use of what is deprecated. */
@ParameterizedClass(name = "Gradle {0}")
@ValueSource(ints = {8, 9})
class PluginIT {
  private static final Path EXAMPLE = Path.of("../examples/gradle");
  private static final String OUTPUT = "build/generated/sources/ts2java/java/main/";
  private static final String TASK = "translateTypeScript";
  private static final String RAN = "> Task :" + TASK + "\n";
  private static final String REUSED = "Configuration cache entry reused.";
  private static final String BUILD =
      """
      plugins {
        id 'java-library'
        id 'dev.ts2java' version '0.1.0-SNAPSHOT'
      }
      repositories {
        mavenLocal()
        mavenCentral()
      }
      """;

  private final Gradle gradle;

  @TempDir Path folder;

  PluginIT(int major) {
    gradle = new Gradle(major);
  }

  @AfterParameterizedClassInvocation
  static void stopTheDaemon(int major) throws Exception {
    new Gradle(major).stop();
  }

  @Test
  void runsTheExample() throws Exception {
    copy(EXAMPLE.resolve("src"), folder.resolve("src"));
    for (String script : new String[] {"settings.gradle.kts", "build.gradle.kts"}) {
      Files.copy(EXAMPLE.resolve(script), folder.resolve(script));
    }

    assertThat(gradle.passes(folder, "run")).contains("a1 clears its note: true");
  }

  @Test
  void runsAgainOnlyWhenWhatItReadsHasChanged() throws Exception {
    Path app = project("first/app", "ts2java { packageName = 'shop' }");
    write("first/app/src/main/typescript/order.ts", "export * from '../../../../web/all';");
    write("first/web/all.ts", "export * from './money';");
    write("first/web/money/index.ts", "export interface Money { cents: number }");
    assertThat(gradle.passes(app, TASK)).contains(RAN);

    write("first/web/unused.ts", "export interface Unused {}");
    assertThat(gradle.passes(app, TASK)).contains(TASK + " UP-TO-DATE", REUSED);

    write("first/web/money/index.ts", "export interface Money { pence: number }");
    assertThat(gradle.passes(app, TASK)).contains(RAN, REUSED);
    assertThat(app.resolve(OUTPUT + "shop/Money.java")).content().contains("pence");

    // No file that was read has changed, but the import now leads to another.
    write("first/web/money.ts", "export interface Coin { euros: number }");
    assertThat(gradle.passes(app, TASK)).contains(RAN, REUSED);
    assertThat(app.resolve(OUTPUT + "shop/Coin.java")).exists();
    assertThat(app.resolve(OUTPUT + "shop/Money.java")).doesNotExist();
  }

  @Test
  void sharesTheBuildCacheWithAnotherCheckout() throws Exception {
    for (String name : new String[] {"one", "two", "swapped"}) {
      project(name, "ts2java { packageName = 'shop'; layout = 'folders' }");
      Files.writeString(
          folder.resolve(name + "/settings.gradle.kts"),
          Files.readString(EXAMPLE.resolve("settings.gradle.kts"))
              + "buildCache { local { directory = file(\"../cache\") } }");
      boolean swapped = name.equals("swapped");
      write(
          name + "/src/main/typescript/" + (swapped ? "b" : "a") + "/index.ts",
          "export interface A {}");
      write(
          name + "/src/main/typescript/" + (swapped ? "a" : "b") + "/index.ts",
          "export interface B {}");
    }

    assertThat(gradle.passes(folder.resolve("one"), TASK, "--build-cache")).contains(RAN);
    assertThat(gradle.passes(folder.resolve("two"), TASK, "--build-cache"))
        .contains(TASK + " FROM-CACHE");
    assertThat(folder.resolve("two/" + OUTPUT + "shop/a/A.java")).exists();
    assertThat(gradle.passes(folder.resolve("swapped"), TASK, "--build-cache")).contains(RAN);
    assertThat(folder.resolve("swapped/" + OUTPUT + "shop/b/A.java")).exists();
  }

  @Test
  void takesEachKindOfOption() throws Exception {
    Path app =
        project(
            "app",
            """
            def fetch = tasks.register('fetch', Sync) {
              from 'web'
              into layout.buildDirectory.dir('fetched')
            }
            ts2java {
              packageName = 'shop'
              inputs.from(fetch)
              verify = true
              optionals = 'nullable'
              mappings = ['Order.id': 'java.util.UUID']
              off = ['TJ5001']
            }
            java { withSourcesJar() }
            compileJava.options.encoding = 'ISO-8859-1'
            """);
    write(
        "app/ts2java.config.json",
        "{ \"version\": 1, \"getters\": true, \"packageName\": \"no\" }");
    write(
        "app/web/order.ts",
        "export interface Order { id: string; note?: string; size: 'groß' | 'klein' }");

    gradle.passes(app, "assemble");

    assertThat(app.resolve(OUTPUT + "shop/Order.java"))
        .content()
        .contains("UUID id", "@Nullable String note", "getId()");
    // A class file holds its strings in UTF-8, whatever the sources were.
    assertThat(app.resolve("build/classes/java/main/shop/Order$Size.class"))
        .content(ISO_8859_1)
        .contains(new String("groß".getBytes(UTF_8), ISO_8859_1));
    assertThat(gradle.passes(app, "dependencies", "--configuration", "api"))
        .contains("dev.ts2java:ts2java-runtime");
  }

  @Test
  void leavesACommittedFolderToItsOwner() throws Exception {
    Path app =
        project(
            "app",
            "ts2java { packageName = 'shop'; check = providers.gradleProperty('ci').present }");
    Path order = app.resolve("src/main/java/shop/Order.java");
    write("app/src/main/typescript/order.ts", "export interface Order { id: string }");
    write("app/src/main/java/shop/Mine.java", "package shop; class Mine { Order order; }");
    gradle.passes(app, "classes");

    write("app/ts2java.config.json", "{ \"version\": 1, \"outputDirectory\": \"src/main/java\" }");
    gradle.passes(app, "classes");
    gradle.passes(app, "cleanTranslateTypeScript", TASK, "--build-cache");
    Files.delete(order);
    gradle.passes(app, TASK, "--build-cache");
    assertThat(order.getParent().toFile().list()).contains("Mine.java", "Order.java");

    gradle.passes(app, TASK, "-Pci");
    Files.writeString(order, Files.readString(order) + "// Edited.");
    assertThat(gradle.fails(app, TASK, "-Pci")).contains("Order.java' is out of date");
    assertThat(order).content().endsWith("// Edited.");
  }

  @Test
  void saysWhatIsWrongAndWhere() throws Exception {
    Path app = project("app", "");
    write("app/src/main/typescript/user.ts", "export const size = (name?: string) => name.length;");
    assertThat(gradle.fails(app, "classes")).contains("> There is no package. Set 'packageName'");

    write("app/ts2java.config.json", "{ \"version\": 1, \"pakageName\": \"shop\" }");
    assertThat(gradle.fails(app, "classes"))
        .contains(TASK + " FAILED", "ts2java.config.json:1:17: error", "'packageName'?");

    write("app/ts2java.config.json", "{ \"version\": 1, \"packageName\": \"shop\" }");
    assertThat(gradle.fails(app, "classes"))
        .contains("user.ts:1:40: error TS18048: 'name' is possibly 'undefined'.");
  }

  private Path project(String path, String script) throws IOException {
    write(path + "/build.gradle", BUILD + script);
    write(path + "/settings.gradle.kts", Files.readString(EXAMPLE.resolve("settings.gradle.kts")));
    return folder.resolve(path);
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> all = Files.walk(from)) {
      for (Path path : all.toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    }
  }
}
