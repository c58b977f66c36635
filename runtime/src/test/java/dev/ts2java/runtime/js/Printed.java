package dev.ts2java.runtime.js;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Captures the console. */
final class Printed {
  private Printed() {}

  /** Returns what {@code Console.log} prints, on a stream whose own charset is ASCII. */
  static synchronized String log(Object... values) {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, StandardCharsets.US_ASCII));
    try {
      Console.log(values);
    } finally {
      System.setOut(original);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
