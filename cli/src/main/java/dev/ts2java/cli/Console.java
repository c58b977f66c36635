package dev.ts2java.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Where a run's words come from and go.
 *
 * @param outIsTerminal whether {@code out} is a terminal, which can show colour
 * @param errIsTerminal whether {@code err} is one, which can show progress too
 */
public record Console(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Map<String, String> environment) {
  /** Whether a fault of ours comes with its stack trace. */
  boolean debug() {
    return isSet("TS2JAVA_DEBUG");
  }

  /** Where runs keep what saves the next one time. The launcher's script says the same. */
  Optional<Path> cacheFolder() {
    if (environment.containsKey("TS2JAVA_CACHE")) {
      return folder("TS2JAVA_CACHE");
    }
    return folder("XDG_CACHE_HOME")
        .or(() -> folder("LOCALAPPDATA"))
        .or(() -> folder("HOME").map(home -> home.resolve(".cache")))
        .map(caches -> caches.resolve("ts2java"));
  }

  byte[] readAll() {
    try {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UsageException("Cannot read standard input: " + failure.getMessage(), failure);
    }
  }

  TextReport textOnOut() {
    return new TextReport(out, outIsTerminal && !isSet("NO_COLOR"));
  }

  TextReport textOnErr() {
    return new TextReport(err, errIsTerminal && !isSet("NO_COLOR"));
  }

  private Optional<Path> folder(String variable) {
    try {
      return isSet(variable)
          ? Optional.of(Path.of(environment.getOrDefault(variable, "")))
          : Optional.empty();
    } catch (InvalidPathException inThisLocale) {
      return Optional.empty();
    }
  }

  private boolean isSet(String variable) {
    return !environment.getOrDefault(variable, "").isEmpty();
  }
}
