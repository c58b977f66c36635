package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.PlatformNames;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says what a name that nothing declares comes to. */
public final class UnknownNames {
  private final Types types;
  private final Map<String, Type> known = new HashMap<>();
  private boolean met;

  UnknownNames(Types types) {
    this.types = types;
  }

  /** Whether the user's code names something that installed declarations might have. */
  public boolean wereMet() {
    return met;
  }

  /** A name of the platform is reported once, and a mistake wherever it is made. */
  public Type of(List<Name> name, Meaning meaning, Scope scope) {
    Name first = name.get(0);
    if (types.purpose == Types.Purpose.TRANSLATING) {
      return untranslatable(name);
    } else if (first.span().file().isLibrary() && types.names.isAmbient(first.span().file())) {
      return Type.Intrinsic.ANY;
    }
    met = true;
    if (!PlatformNames.isGlobal(first.text())) {
      types.report(
          mistake(
              first,
              name.size() > 1 && meaning == Meaning.TYPE ? Meaning.NAMESPACE : meaning,
              scope));
    } else if (known.put(first.text(), Type.Intrinsic.ANY) == null) {
      types.report(Problem.PLATFORM_NAME.at(first.span(), first.text()));
    }
    return Type.Intrinsic.ANY;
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

  /** Each is reported once, where it is first needed. */
  private Type untranslatable(List<Name> name) {
    return known.computeIfAbsent(
        References.joined(name),
        text -> {
          Span first = name.get(0).span();
          Span whole =
              new Span(first.file(), first.start(), name.get(name.size() - 1).span().end());
          types.report(Problem.UNKNOWN_TYPE.at(whole, text));
          return new Structured.Unknown(text);
        });
  }

  /** A name in a namespace that an installed package, or we, declare without it. */
  Type member(List<Name> name) {
    return types.purpose == Types.Purpose.TRANSLATING ? untranslatable(name) : Type.Intrinsic.ANY;
  }

  /** Notes an unknown name that is reported in other words. */
  public void meet() {
    met = true;
  }

  /** Whether the types are evaluated for translating, after the check has had its say. */
  public boolean areTolerated() {
    return types.purpose == Types.Purpose.TRANSLATING;
  }
}
