package dev.ts2java.translator;

import dev.ts2java.translator.cache.Footprint;
import java.util.List;
import java.util.stream.Collectors;

/** A config file cannot be read, or has faults. */
public final class ConfigFileException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  final transient Footprint footprint;

  ConfigFileException(List<Diagnostic> diagnostics, Footprint footprint) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = diagnostics;
    this.footprint = footprint;
  }

  /** Each fault, with its place. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
