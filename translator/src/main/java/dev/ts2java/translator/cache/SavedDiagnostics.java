package dev.ts2java.translator.cache;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Severity;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warnings and notes in an entry, with the files that they point into, to be said again. */
public final class SavedDiagnostics {
  private static final int NO_SPAN = -1;

  private SavedDiagnostics() {}

  public static void write(List<Diagnostic> diagnostics, DataOutputStream out) throws IOException {
    List<SourceFile> files =
        diagnostics.stream().flatMap(SavedDiagnostics::spans).map(Span::file).distinct().toList();
    out.writeInt(files.size());
    for (SourceFile file : files) {
      CacheFile.writeText(out, file.path().toString());
      CacheFile.writeText(out, file.text());
    }
    out.writeInt(diagnostics.size());
    for (Diagnostic diagnostic : diagnostics) {
      out.writeUTF(diagnostic.problem().name());
      out.writeUTF(diagnostic.severity().name());
      write(diagnostic.span(), files, out);
      CacheFile.writeText(out, diagnostic.message());
      CacheFile.writeText(out, Objects.requireNonNullElse(diagnostic.help(), ""));
      out.writeInt(diagnostic.notes().size());
      for (Diagnostic.Note note : diagnostic.notes()) {
        write(note.span(), files, out);
        CacheFile.writeText(out, note.message());
      }
    }
  }

  public static List<Diagnostic> read(DataInputStream in) throws IOException {
    List<SourceFile> files = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.add(new SourceFile(Path.of(CacheFile.readText(in)), CacheFile.readText(in)));
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      diagnostics.add(readOne(files, in));
    }
    return diagnostics;
  }

  private static Diagnostic readOne(List<SourceFile> files, DataInputStream in) throws IOException {
    Problem problem = Problem.valueOf(in.readUTF());
    Severity severity = Severity.valueOf(in.readUTF());
    Span span = readSpan(files, in);
    String message = CacheFile.readText(in);
    String help = CacheFile.readText(in);
    List<Diagnostic.Note> notes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      notes.add(new Diagnostic.Note(readSpan(files, in), CacheFile.readText(in)));
    }
    return new Diagnostic(problem, severity, span, message, notes, help.isEmpty() ? null : help);
  }

  private static Stream<Span> spans(Diagnostic diagnostic) {
    return Stream.concat(
        Stream.ofNullable(diagnostic.span()),
        diagnostic.notes().stream().flatMap(it -> Stream.ofNullable(it.span())));
  }

  private static void write(@Nullable Span span, List<SourceFile> files, DataOutputStream out)
      throws IOException {
    out.writeInt(span == null ? NO_SPAN : files.indexOf(span.file()));
    if (span != null) {
      out.writeInt(span.start());
      out.writeInt(span.end());
    }
  }

  private static @Nullable Span readSpan(List<SourceFile> files, DataInputStream in)
      throws IOException {
    int file = in.readInt();
    return file == NO_SPAN ? null : new Span(files.get(file), in.readInt(), in.readInt());
  }
}
