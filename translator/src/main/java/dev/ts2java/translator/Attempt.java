package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.frontend.program.Request;
import dev.ts2java.frontend.report.MissingSources;
import dev.ts2java.frontend.source.Disk;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A program and what has been made of it.
 *
 * <p>A package is first read by its declarations. Only if its code turns out to be needed is all
 * done again with its source, which would give its types other names and forms in Java.
 */
record Attempt<T>(Program program, @Nullable T result) {
  static <T> Attempt<T> following(
      Request request,
      Rules rules,
      Diagnostics diagnostics,
      BiFunction<Program, Diagnostics, @Nullable T> translate) {
    Set<Path> fromSource = new HashSet<>();
    while (true) {
      Diagnostics said = new Diagnostics(rules.levels);
      Program program = ProgramLoader.load(request, Set.copyOf(fromSource), said);
      T result = translate.apply(program, said);
      Disk disk = new Disk(new Diagnostics(), request.observer(), request.encoding());
      if (!said.hasErrors() || !fromSource.addAll(MissingSources.in(program, said.all(), disk))) {
        said.all().forEach(diagnostics::report);
        return new Attempt<>(program, result);
      }
    }
  }
}
