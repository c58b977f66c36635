package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows an import or a re-export to what it stands for, and reports one that leads nowhere. */
final class Links {
  private final Names names;
  private final Diagnostics diagnostics;
  private final Set<Symbol> following = new HashSet<>();

  Links(Names names, Diagnostics diagnostics) {
    this.names = names;
    this.diagnostics = diagnostics;
  }

  @Nullable Symbol follow(@Nullable Symbol symbol, Meaning meaning) {
    if (symbol == null || symbol == Symbol.UNTYPED || symbol.has(meaning)) {
      return symbol;
    }
    Link link = symbol.link;
    if (link == null) {
      return null;
    } else if (!following.add(symbol)) {
      return circular(symbol.name(), link);
    }
    try {
      if (link instanceof Link.ToModule it) {
        return imported(it, meaning);
      } else if (link instanceof Link.ToName it) {
        return names.lookUp(it.name(), meaning, it.scope());
      }
      Symbol target = ((Link.ToSymbol) link).symbol();
      return names.assignedOrSelf(target, meaning);
    } finally {
      following.remove(symbol);
    }
  }

  /** A library's circle only leaves its name unknown. */
  private @Nullable Symbol circular(String name, Link link) {
    Name place =
        link instanceof Link.ToName it
            ? it.name().get(0)
            : link instanceof Link.ToModule it ? it.export() : null;
    if (place == null || place.span().file().isTrusted() || name.equals(Linker.ASSIGNED)) {
      return null;
    }
    diagnostics.report(Problem.CIRCULAR_IMPORT.at(place.span(), name));
    return Symbol.UNTYPED;
  }

  @Nullable Symbol imported(Link.ToModule link, Meaning meaning) {
    Symbol module = names.module(link.module());
    Name export = link.export();
    Symbol entry = export == null ? null : names.entry(module, export.text(), new HashSet<>());
    if (entry != null) {
      return follow(entry, meaning);
    }
    boolean assigns = module.exports.containsKey(Linker.ASSIGNED);
    boolean declarationsOnly =
        link.module().span().file().isLibrary() || !link.module().text().startsWith(".");
    if (export == null || (export.text().equals("default") && (assigns || declarationsOnly))) {
      return names.assignedOrSelf(module, meaning);
    }
    if (assigns && meaning != Meaning.TYPE) {
      return meaning == Meaning.VALUE ? propertyOfAssigned(module, export) : null;
    }
    Problem problem =
        export.span().file().isTrusted()
            ? Problem.LIBRARY_EXPORT_MISSING
            : Problem.EXPORT_NOT_FOUND;
    diagnostics.report(problem.at(export.span(), link.module().text(), export.text()));
    return Symbol.UNTYPED;
  }

  /** After {@code export = value}, an import of {@code name} stands for {@code value.name}. */
  private @Nullable Symbol propertyOfAssigned(Symbol module, Name name) {
    Symbol assigned = module.exports.get(Linker.ASSIGNED);
    if (assigned == null || !(assigned.link instanceof Link.ToName link)) {
      return null;
    }
    return assigned.exports.computeIfAbsent(
        name.text(),
        key -> {
          Expression value = new Expression.Identifier(name.span(), link.name().get(0).text());
          for (Name part : link.name().subList(1, link.name().size())) {
            value = new Expression.Access(name.span(), value, false, part);
          }
          Symbol property = new Symbol(key, null);
          property.add(
              new Linkage.ExportValue(
                  name.span(), false, new Expression.Access(name.span(), value, false, name)),
              link.scope(),
              Set.of(Meaning.VALUE));
          return property;
        });
  }
}
