package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Enters imports and exports as links, which lead elsewhere once they are followed. */
final class Linker {
  /** The export under which {@code export = value} is kept. */
  static final String ASSIGNED = "export=";

  private Linker() {}

  static void link(Linkage linkage, Scope scope, Scope globals) {
    Map<String, Symbol> exports = scope.owner.exports;
    if (linkage instanceof Linkage.Import it) {
      linkImport(it, scope);
    } else if (linkage instanceof Linkage.ImportRequire it) {
      alias(it, it.exported(), it.name(), scope).link = new Link.ToModule(it.module(), null);
    } else if (linkage instanceof Linkage.ImportAlias it
        && SyntheticNames.isKey(it.name().text())) {
      entry(globals.locals, it.name().text()).link = new Link.ToName(it.target(), scope);
    } else if (linkage instanceof Linkage.ImportAlias it) {
      alias(it, it.exported(), it.name(), scope).link = new Link.ToName(it.target(), scope);
    } else if (linkage instanceof Linkage.ExportNames it) {
      Name module = it.module();
      for (Linkage.Specifier specifier : it.named()) {
        Symbol entry = entry(exports, specifier.alias().text());
        entry.link =
            module != null
                ? new Link.ToModule(module, specifier.name())
                : new Link.ToName(List.of(specifier.name()), scope);
      }
    } else if (linkage instanceof Linkage.ExportAll it) {
      Name name = it.name();
      if (name == null) {
        scope.owner.exportedModules.add(new Symbol.Declared<>(it, scope));
      } else {
        entry(exports, name.text()).link = new Link.ToModule(it.module(), null);
      }
    } else if (linkage instanceof Linkage.ExportValue it) {
      Symbol entry = entry(exports, it.assignment() ? ASSIGNED : "default");
      List<Name> name = Names.qualifiedName(it.value());
      if (name == null) {
        entry.add(it, scope, Set.of(Meaning.VALUE));
      } else {
        entry.link = new Link.ToName(name, scope);
      }
    } else if (linkage instanceof Linkage.ExportGlobal it) {
      entry(globals.locals, it.name().text()).link = new Link.ToSymbol(scope.owner);
    }
  }

  private static void linkImport(Linkage.Import node, Scope scope) {
    Name defaultName = node.defaultName();
    if (defaultName != null) {
      entry(scope.locals, defaultName.text()).link =
          new Link.ToModule(node.module(), new Name(defaultName.span(), "default"));
    }
    Name namespace = node.namespace();
    if (namespace != null) {
      entry(scope.locals, namespace.text()).link = new Link.ToModule(node.module(), null);
    }
    for (Linkage.Specifier specifier : node.named()) {
      entry(scope.locals, specifier.alias().text()).link =
          new Link.ToModule(node.module(), specifier.name());
    }
  }

  private static Symbol alias(Linkage node, boolean exported, Name name, Scope scope) {
    Symbol alias = entry(exported ? scope.owner.exports : scope.locals, name.text());
    alias.add(node, scope, Set.of());
    return alias;
  }

  static Symbol entry(Map<String, Symbol> table, String name) {
    return table.computeIfAbsent(name, key -> new Symbol(key, null));
  }
}
