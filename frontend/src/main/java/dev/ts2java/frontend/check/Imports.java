package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows each import and export, so that a broken one is reported even where nothing uses it. */
final class Imports {
  private final Checker checker;
  private final Names names;

  Imports(Checker checker) {
    this.checker = checker;
    this.names = checker.types.names;
  }

  void check(Linkage node) {
    Scope scope = checker.outline(node).scopeOf(node);
    if (node instanceof Linkage.Import it) {
      Stream.concat(
              Stream.of(it.defaultName(), it.namespace()),
              it.named().stream().map(Linkage.Specifier::alias))
          .filter(Objects::nonNull)
          .forEach(name -> exists(name, scope));
    } else if (node instanceof Linkage.ImportRequire it) {
      names.module(it.module());
    } else if (node instanceof Linkage.ExportAll it) {
      names.module(it.module());
    } else if (node instanceof Linkage.ExportNames it) {
      it.named().forEach(specifier -> checkExported(specifier.name(), it.module(), scope));
    } else if (node instanceof Linkage.ExportValue it
        && !(it.value() instanceof Expression.Identifier name
            && exists(new Name(name.span(), name.name()), scope))) {
      checker.bindings.ofValue(it.value());
    }
  }

  private void checkExported(Name name, @Nullable Name module, Scope scope) {
    if (module != null) {
      names.requireExport(module, name);
    } else if (!exists(name, scope)) {
      checker.types.gaps.unknownName(List.of(name), Meaning.VALUE, scope);
    }
  }

  private boolean exists(Name name, Scope scope) {
    return Stream.of(Meaning.VALUE, Meaning.TYPE, Meaning.NAMESPACE)
        .anyMatch(it -> names.lookUp(name.text(), it, scope) != null);
  }
}
