package dev.ts2java.frontend.syntax.grammar;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in a file's text, and the first flaw found in the token that is being read there. */
final class Cursor {
  private final Map<String, String> known = new HashMap<>();

  /** What {@link #peek} gives past the end. */
  static final int END = -1;

  final SourceFile file;
  final String text;
  int at;
  private @Nullable Diagnostic flaw;
  private int flaws;

  Cursor(SourceFile file) {
    this.file = file;
    this.text = file.text();
  }

  int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  int peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  int codePoint() {
    return at < text.length() ? text.codePointAt(at) : END;
  }

  boolean skip(char expected) {
    boolean found = peek() == expected;
    if (found) {
      at++;
    }
    return found;
  }

  String since(int start) {
    // The tree then holds each name once, and a table finds it without hashing it again.
    String read = text.substring(start, at);
    return Objects.requireNonNullElse(known.putIfAbsent(read, read), read);
  }

  void flag(Problem problem, int start, int end, Object... arguments) {
    flaws++;
    if (flaw == null) {
      flaw = problem.at(new Span(file, start, end), arguments);
    }
  }

  /** How many flaws have been flagged in all. */
  int flaws() {
    return flaws;
  }

  @Nullable Diagnostic takeFlaw() {
    Diagnostic taken = flaw;
    flaw = null;
    return taken;
  }
}
