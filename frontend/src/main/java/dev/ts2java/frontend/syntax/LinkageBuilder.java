package dev.ts2java.frontend.syntax;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TYPE;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AnyExportContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BareImportContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LinkageContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NamedImportContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SpecifierContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SpecifiersContext;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds imports and exports. */
final class LinkageBuilder {
  private final TreeBuilder tree;

  LinkageBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Linkage of(Span span, boolean exported, LinkageContext linkage) {
    if (linkage instanceof BareImportContext it) {
      return new Linkage.Import(span, false, null, null, List.of(), tree.imported(it.from.name));
    } else if (linkage instanceof NamedImportContext it) {
      return namedImport(span, exported, it);
    }
    return export(span, (AnyExportContext) linkage);
  }

  private Linkage namedImport(Span span, boolean exported, NamedImportContext it) {
    boolean typeOnly = it.phase != null && it.phase.getType() == TYPE;
    if (it.required != null) {
      return new Linkage.ImportRequire(
          span, exported, typeOnly, tree.name(it.name), tree.imported(it.required));
    } else if (it.target != null) {
      return new Linkage.ImportAlias(span, exported, tree.name(it.name), tree.names(it.target));
    }
    return new Linkage.Import(
        span,
        typeOnly,
        tree.optionalName(it.name),
        it.names == null ? null : tree.optionalName(it.names.namespace),
        specifiers(it.names == null ? null : it.names.names),
        tree.imported(it.from.name));
  }

  private Linkage export(Span span, AnyExportContext it) {
    boolean typeOnly = it.typeOnly != null;
    if (it.value != null) {
      return new Linkage.ExportValue(span, it.assigns != null, tree.expressions.of(it.value));
    } else if (it.global != null) {
      return new Linkage.ExportGlobal(span, tree.name(it.global));
    } else if (it.names != null) {
      return new Linkage.ExportNames(
          span,
          typeOnly,
          specifiers(it.names),
          it.from == null ? null : tree.imported(it.from.name));
    }
    return new Linkage.ExportAll(
        span, typeOnly, tree.optionalName(it.alias), tree.imported(it.from.name));
  }

  private List<Linkage.Specifier> specifiers(@Nullable SpecifiersContext list) {
    return list == null ? List.of() : TreeBuilder.each(list.items, this::specifier);
  }

  private Linkage.Specifier specifier(SpecifierContext it) {
    Name name = tree.name(it.name);
    return new Linkage.Specifier(
        tree.span(it), it.typeOnly != null, name, it.alias == null ? name : tree.name(it.alias));
  }
}
