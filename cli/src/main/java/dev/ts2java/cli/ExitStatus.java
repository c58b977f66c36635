package dev.ts2java.cli;

import dev.ts2java.translator.Result;

/** The exit statuses, which scripts rely on. */
final class ExitStatus {
  static final int DONE = 0;
  static final int ERRORS = 1;
  static final int WRONG_USAGE = 2;
  static final int OUR_FAULT = 3;

  private ExitStatus() {}

  static int of(Result result) {
    return result.succeeded() ? DONE : ERRORS;
  }
}
