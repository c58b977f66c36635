package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.PlatformNames;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports the names that nothing declares. */
public final class UnknownNames {
  private final Types types;
  private final Set<String> reported = new HashSet<>();
  private boolean met;

  UnknownNames(Types types) {
    this.types = types;
  }

  /** Whether the user's code names something that installed declarations might have. */
  public boolean wereMet() {
    return met;
  }

  /**
   * A mistake is reported wherever it is made, and a name of the platform once and where an error
   * is expected.
   */
  void report(List<Name> name, Meaning meaning, Scope scope) {
    Name first = name.get(0);
    if (first.span().file().isLibrary() && types.names.isAmbient(first.span().file())) {
      return;
    }
    met = true;
    if (!PlatformNames.isGlobal(first.text())) {
      types.report(
          mistake(
              first,
              name.size() > 1 && meaning == Meaning.TYPE ? Meaning.NAMESPACE : meaning,
              scope));
    } else if (reported.add(first.text()) || expectsError(first)) {
      types.report(Problem.PLATFORM_NAME.at(first.span(), first.text()));
    }
  }

  private boolean expectsError(Name name) {
    return types.names.isSource(name.span().file())
        && types.names.outlineOf(name).expectsError(name);
  }

  private Diagnostic mistake(Name name, Meaning meaning, Scope scope) {
    if (meaning == Meaning.NAMESPACE) {
      return Problem.NAMESPACE_NOT_FOUND.at(name.span(), name.text());
    } else if (meaning == Meaning.VALUE
        && types.names.lookUp(name.text(), Meaning.TYPE, scope) != null) {
      return Problem.TYPE_AS_VALUE.at(name.span(), name.text());
    }
    String meant =
        Spelling.nearest(
            name.text(),
            scope.visibleNames(),
            it -> types.names.lookUp(it, meaning, scope) != null);
    return meant == null
        ? Problem.NAME_NOT_FOUND.at(name.span(), name.text())
        : Problem.NAME_MISSPELT.at(name.span(), name.text(), meant);
  }

  /** Notes an unknown name that is reported in other words. */
  public void meet() {
    met = true;
  }
}
