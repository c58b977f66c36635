package dev.ts2java.translator;

import dev.ts2java.translator.cache.SavedDiagnostics;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/** What came of a run. */
public final class Result {
  private final List<Diagnostic> diagnostics;
  private final int sourceFiles;
  private final int javaFiles;
  private final int changedFiles;
  private final int addedChecks;
  private final boolean nullMarked;
  private boolean skipped;

  Result(
      List<Diagnostic> diagnostics,
      int sourceFiles,
      int javaFiles,
      int changedFiles,
      int addedChecks,
      boolean nullMarked) {
    this.nullMarked = nullMarked;
    this.addedChecks = addedChecks;
    this.diagnostics = diagnostics;
    this.sourceFiles = sourceFiles;
    this.javaFiles = javaFiles;
    this.changedFiles = changedFiles;
  }

  /** What a run would give that found all as the written one left it. */
  static Result read(DataInputStream in) throws IOException {
    List<Diagnostic> said = SavedDiagnostics.read(in).stream().map(Diagnostic::new).toList();
    Result result = new Result(said, in.readInt(), in.readInt(), 0, in.readInt(), in.readBoolean());
    result.skipped = true;
    return result;
  }

  void write(DataOutputStream out) throws IOException {
    SavedDiagnostics.write(diagnostics.stream().map(it -> it.reported).toList(), out);
    out.writeInt(sourceFiles);
    out.writeInt(javaFiles);
    out.writeInt(addedChecks);
    out.writeBoolean(nullMarked);
  }

  /** Whether there is no error; there may be warnings and notes. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(it -> it.severity() == Diagnostic.Severity.ERROR);
  }

  /**
   * Whether nothing was done, since nothing had changed; see {@link Options.Builder#cacheFolder}.
   * The diagnostics and counts are then those that the run would have given.
   */
  public boolean skipped() {
    return skipped;
  }

  /**
   * By file and position, after those without a place. A translation and a check of syntax alone
   * give all errors first, then the warnings, then the notes.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** How many TypeScript files were read. */
  public int sourceFiles() {
    return sourceFiles;
  }

  /** How many Java files the output has; 0 if an error kept it from being written. */
  public int javaFiles() {
    return javaFiles;
  }

  /**
   * How many Java files this run added, changed or removed; under {@link Option#CHECK}, would have.
   */
  public int changedFiles() {
    return changedFiles;
  }

  /**
   * At how many places the Java checks at run time what TypeScript takes for granted. A {@code !}
   * is not counted.
   */
  public int addedChecks() {
    return addedChecks;
  }

  /**
   * Whether Java was written, and is {@code @NullMarked}. With {@code strictNullChecks} off it is
   * not, and verification only compiles it.
   */
  public boolean nullMarked() {
    return nullMarked;
  }
}
