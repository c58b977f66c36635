package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.TypeChildren;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows a type that a package infers from a value, as in {@code z.infer<typeof User>}. The
 * aliases and properties that it passes through are the package's workings, and name nothing.
 */
final class InferredAliases {
  /**
   * How a site was reached.
   *
   * @param declaration the named type that it lies in
   * @param inferred whether a package has inferred the type there
   * @param schema the constant that it was inferred from
   */
  record Trail(
      @Nullable Symbol declaration, boolean inferred, Declaration.@Nullable Variable schema) {
    static final Trail NONE = new Trail(null, false, null);

    /** That of a part of the type. */
    Trail inward() {
      return schema == null ? this : new Trail(declaration, inferred, null);
    }
  }

  /** How many properties lie between a schema and its output, at most. */
  private static final int STEPS = 4;

  private static final Pattern SUFFIX = Pattern.compile("(?i)(\\$.*|_?(schema|codec))$");

  private final Types types;
  private final Map<Symbol, Boolean> readingValues = new HashMap<>();

  InferredAliases(Types types) {
    this.types = types;
  }

  /** What a constant calls its type: {@code addressSchema} gives address. It may be empty. */
  static String nameOf(Declaration.Variable schema) {
    return SUFFIX.matcher(schema.binding().span().text()).replaceFirst("");
  }

  /** The site inside a generic alias that is such a working; null for any other. */
  @Nullable UseSite inside(Sugar.Alias alias, UseSite site) {
    boolean hidden =
        isOfPackage(alias.symbol())
            && !alias.arguments().isEmpty()
            && (site.trail().inferred() || (readsValue(site) && !namesUsersType(alias)));
    return hidden ? site.inferredFrom(schemaIn(alias, STEPS)) : null;
  }

  /** The same for a property. */
  @Nullable UseSite inside(Sugar.Projection projection, UseSite site) {
    boolean hidden =
        site.trail().inferred()
            || (projection.property().origin().span().file().isLibrary()
                && isInstantiated(types.resolve(projection.owner()))
                && readsValue(site));
    return hidden ? site.inferredFrom(schemaIn(projection, STEPS)) : null;
  }

  /** Whether the user has written something like {@code Selectable<Person>}, which is a name. */
  private static boolean namesUsersType(Sugar.Alias alias) {
    Type first = alias.arguments().get(0);
    return alias.isWrittenByUser()
        && first instanceof Structured.Instance it
        && it.arguments().isEmpty()
        && !isOfPackage(it.symbol());
  }

  private static boolean isOfPackage(Symbol symbol) {
    return !symbol.isBuiltIn() && UseSite.spanOf(symbol).file().isLibrary();
  }

  private static boolean isInstantiated(Type resolved) {
    return resolved instanceof Structured.Intersection
        || (resolved instanceof Structured.Instance it && !it.arguments().isEmpty())
        || (resolved instanceof Structured.Closure closure && !closure.captured().isEmpty());
  }

  /** The constant whose type a working starts from. */
  private Declaration.@Nullable Variable schemaIn(Type working, int steps) {
    Type source =
        working instanceof Sugar.Projection it
            ? it.owner()
            : working instanceof Sugar.Alias alias && !alias.arguments().isEmpty()
                ? alias.arguments().get(0)
                : null;
    if (source == null || steps == 0) {
      return null;
    }
    Declaration.Variable schema = types.constants.withType(types.resolve(source));
    boolean isField =
        source instanceof Sugar.Projection it && !it.property().origin().span().file().isLibrary();
    return schema != null || isField ? schema : schemaIn(source, steps - 1);
  }

  private boolean readsValue(UseSite site) {
    Symbol declaration = site.trail().declaration();
    return declaration != null && readsValue(declaration);
  }

  /**
   * Whether a declaration has a {@code typeof} or extends a call, or one of the user's that it
   * names does.
   */
  private boolean readsValue(Symbol symbol) {
    Boolean reads = readingValues.putIfAbsent(symbol, false);
    if (reads == null) {
      reads = symbol.declarations().stream().anyMatch(it -> readsValue(it.node(), it.scope()));
      readingValues.put(symbol, reads);
    }
    return reads;
  }

  private boolean readsValue(Node node, Scope scope) {
    if (node instanceof TypeNode.Query
        || (node instanceof Declaration.ClassDeclaration it
            && it.base() instanceof Expression.Call)) {
      return true;
    }
    Symbol named =
        node instanceof TypeNode.Reference it && !node.span().file().isLibrary()
            ? types.names.lookUp(it.name(), Meaning.TYPE, scope)
            : null;
    return (named != null
            && named.is(Declaration.TypeAlias.class)
            && !named.isBuiltIn()
            && !isOfPackage(named)
            && readsValue(named))
        || TypeChildren.of(node).stream().anyMatch(child -> readsValue(child, scope));
  }
}
