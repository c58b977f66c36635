package dev.ts2java.translator;

import java.util.List;
import java.util.stream.Collectors;

/** A config file cannot be read, or has faults. */
public final class ConfigFileException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  ConfigFileException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = diagnostics;
  }

  /** Each fault, with its place. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
