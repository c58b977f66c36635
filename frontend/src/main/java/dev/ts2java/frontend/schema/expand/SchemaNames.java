package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaConstant;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a named schema's type is called: as its author's alias is, or else after the constant. */
final class SchemaNames {
  private static final Pattern SUFFIX = Pattern.compile("(?<=.)(_?[Ss]chema|_SCHEMA)$");

  private final Expansion expansion;
  private final Program program;
  private @Nullable Map<Symbol, Declaration.TypeAlias> aliases;

  SchemaNames(Expansion expansion, Program program) {
    this.expansion = expansion;
    this.program = program;
  }

  /** The alias that is the output of a schema and no more, if there is one. */
  Declaration.@Nullable TypeAlias aliasOf(SchemaConstant constant) {
    if (aliases == null) {
      aliases = findAliases();
    }
    return aliases.get(constant.symbol());
  }

  /** One in the schema's own file comes first, so that a new importer renames nothing. */
  private Map<Symbol, Declaration.TypeAlias> findAliases() {
    Map<Symbol, Declaration.TypeAlias> found = new HashMap<>();
    for (SyntaxTree file : program.files()) {
      if (file.ambient() && file.file().isLibrary()) {
        continue;
      }
      for (Statement unit : expansion.units.of(file.file())) {
        if (unit instanceof Declaration.TypeAlias alias
            && alias.typeParameters().isEmpty()
            && alias.type() instanceof TypeNode.Reference type
            && type.arguments().size() == 1
            && type.arguments().get(0) instanceof TypeNode.Query query) {
          Scope scope = expansion.names.outlineOf(unit).scopeOf(unit);
          Symbol value = expansion.names.lookUp(query.name(), Meaning.VALUE, scope);
          if (value != null && LibraryTypes.isOutput(expansion.libraries.exportOf(type, scope))) {
            found.merge(
                value,
                alias,
                (first, next) -> isBeside(first, value) || !isBeside(next, value) ? first : next);
          }
        }
      }
    }
    return found;
  }

  private static boolean isBeside(Declaration alias, Symbol value) {
    Span place = value.place();
    return place != null && place.file() == alias.span().file();
  }

  /** The constant's own name; a default export is called after its file. */
  String nameOf(SchemaConstant constant) {
    Symbol symbol = constant.symbol();
    return symbol == null || symbol.name().equals("default")
        ? fileNameOf(constant) + (symbol == null ? "Node" : "")
        : symbol.name();
  }

  String typeNameOf(SchemaConstant constant) {
    Declaration.TypeAlias alias = aliasOf(constant);
    if (alias != null) {
      return alias.name().text();
    }
    String whole = Hint.capitalized(plain(nameOf(constant)));
    String bare = whole.equals("Schema") ? fileNameOf(constant) : withoutSuffix(whole);
    // In Java, one letter reads as a type variable.
    return bare.length() == 1 || isTypeBeside(bare, constant)
        ? whole + (whole.equals(bare) ? "Schema" : "")
        : bare;
  }

  static String withoutSuffix(String name) {
    return SUFFIX.matcher(name).replaceFirst("");
  }

  /** What a schema without a name is, such as {@code User list} or {@code email}. */
  String kindOf(Schema schema) {
    if (schema instanceof Schema.Named it) {
      return typeNameOf(it.constant());
    } else if (schema instanceof Schema.Step it && it.rule() == Rule.FORMAT) {
      return String.valueOf(((Value.Constant) it.arguments().get(0)).value());
    } else if (schema instanceof Schema.Layer it) {
      return (it.inner() instanceof Schema.Named ? "checked " : "") + kindOf(it.inner());
    } else if (schema instanceof Schema.Compound it && it.kind() == Rule.ARRAY) {
      return kindOf(it.parts().get(0)) + " list";
    }
    return "checked "
        + (schema instanceof Schema.Base it ? it.kind().name().toLowerCase(Locale.ROOT) : "value");
  }

  private static String plain(String name) {
    return name.matches("[A-Z\\d_]{4,}") ? name.toLowerCase(Locale.ROOT) : name;
  }

  private static String fileNameOf(SchemaConstant constant) {
    return Hint.capitalized(constant.origin().span().file().name().replaceFirst("\\..*", ""));
  }

  /** Whether the schema's file has a type of that name, which is then another one. */
  private boolean isTypeBeside(String name, SchemaConstant constant) {
    Statement unit = expansion.units.around(constant.origin().span());
    Symbol type =
        expansion.names.lookUp(name, Meaning.TYPE, expansion.names.outlineOf(unit).scopeOf(unit));
    return type != null && !type.isBuiltIn();
  }
}
