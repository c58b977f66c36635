package dev.ts2java.runtime.js;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Node's console. It writes UTF-8, whatever the platform's charset. */
public final class Console {
  /** {@code console} as a value, for code that chooses its method at run time. */
  static final Map<String, Object> OBJECT =
      Map.of(
          "debug", method(Console::log),
          "error", method(Console::error),
          "info", method(Console::info),
          "log", method(Console::log),
          "warn", method(Console::warn));

  private Console() {}

  private static Object method(Consumer<@Nullable Object[]> print) {
    return JsFunction.of(
        0,
        values -> {
          print.accept(values.toArray());
          return Js.UNDEFINED;
        });
  }

  public static void log(@Nullable Object @Nullable ... values) {
    print(System.out, values);
  }

  public static void info(@Nullable Object @Nullable ... values) {
    print(System.out, values);
  }

  public static void warn(@Nullable Object @Nullable ... values) {
    print(System.err, values);
  }

  public static void error(@Nullable Object @Nullable ... values) {
    print(System.err, values);
  }

  /** Java passes a lone {@code null} argument as the array itself. */
  private static void print(PrintStream stream, @Nullable Object @Nullable [] values) {
    String line =
        JsStrings.toWellFormed(values == null ? "null" : ConsoleFormat.format(values)) + "\n";
    stream.writeBytes(line.getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }
}
