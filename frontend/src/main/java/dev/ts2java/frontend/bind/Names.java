package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a name stands for, through imports and re-exports. A broken import is reported where
 * it is first followed, so one that only untranslated code uses stops nothing.
 */
public final class Names {
  private final Modules modules;
  private final Scope globals;
  private final Symbol builtIns;
  private final Diagnostics diagnostics;
  private final Links links;
  final Map<SourceFile, List<Symbol>> declared = new HashMap<>();
  boolean seesAllBuiltIns;
  boolean watchesPlatform;
  boolean outlinesPlatform;
  private boolean reachedPlatform;
  private boolean missedGlobal;
  final Map<SourceFile, SyntaxTree> trees = new HashMap<>();

  /** The scope of each file's and each namespace's statements. */
  final IdentityHashMap<List<Statement>, Scope> bodies = new IdentityHashMap<>();

  private final Map<SourceFile, Outline> outlines = new HashMap<>();

  Names(Modules modules, Scope globals, Symbol builtIns, Diagnostics diagnostics) {
    this.modules = modules;
    this.globals = globals;
    this.builtIns = builtIns;
    this.diagnostics = diagnostics;
    this.links = new Links(this, diagnostics);
  }

  /** What a file declares, at any depth of namespaces, exported or not. */
  public List<Symbol> declaredIn(SourceFile file) {
    return declared.getOrDefault(file, List.of());
  }

  /** The outline of the file that a node is in. A file's code is bound on first use. */
  public Outline outlineOf(Node node) {
    SourceFile file = node.span().file();
    Outline outline = outlines.get(file);
    if (outline == null) {
      outline = LocalBinder.bind(Objects.requireNonNull(trees.get(file)), this);
      outlines.put(file, outline);
    }
    return outline;
  }

  /** Whether a file holds declarations alone, as our own do. */
  public boolean isAmbient(SourceFile file) {
    SyntaxTree tree = trees.get(file);
    return tree == null || tree.ambient();
  }

  /** The function or the variable that added code calls by a key of {@link SyntheticNames}. */
  public Symbol synthetic(String key) {
    return Objects.requireNonNull(lookUp(key, Meaning.VALUE, globals), key);
  }

  public Symbol builtIn(String name) {
    return Objects.requireNonNull(builtIns.exports.get(name), name);
  }

  /**
   * Whether a name in the program has so far led to one of our platform declarations, in whose
   * place the installed ones could be loaded.
   */
  public boolean reachedPlatform() {
    return reachedPlatform;
  }

  /**
   * Whether the platform's declarations could have changed a name so far: one was not found, or the
   * program declares a global, which may merge with one of them.
   */
  public boolean mayDependOnPlatform() {
    return outlinesPlatform
        || missedGlobal
        || !globals.locals.isEmpty()
        || !globals.owner.exports.isEmpty();
  }

  /** Whether it is {@code globalThis}, and has our few declarations in place of the platform's. */
  public boolean isOutlinedGlobal(Symbol symbol) {
    return watchesPlatform && symbol == globals.owner;
  }

  private @Nullable Symbol reached(@Nullable Symbol symbol) {
    reachedPlatform |= watchesPlatform && symbol != null && symbol.isFrom(Origin.PLATFORM);
    return symbol;
  }

  /** The module of a file; a script has none. */
  public @Nullable Symbol moduleOf(SourceFile file) {
    return modules.byFile.get(file);
  }

  /** The module that a specifier names, reporting where there is none. */
  public Symbol module(Name specifier) {
    Symbol module = modules.find(specifier);
    if (module == null) {
      diagnostics.report(missing(specifier));
      return Symbol.UNTYPED;
    }
    return module;
  }

  private Diagnostic missing(Name specifier) {
    String text = specifier.text();
    if (specifier.span().file().isTrusted()) {
      return Problem.LIBRARY_IMPORT_MISSING.at(specifier.span(), text);
    } else if (PlatformNames.isNodeModule(text)) {
      reachedPlatform = true;
      return Problem.UNCHECKED_MODULE.at(
          specifier.span(), text, " Install '@types/node' to get them.");
    }
    return text.endsWith(".json")
        ? Problem.UNCHECKED_MODULE.at(specifier.span(), text, "")
        : Problem.MODULE_NOT_FOUND.at(specifier.span(), text);
  }

  /** Reports where a module, or a name in it, is missing. */
  public void requireExport(Name module, Name name) {
    links.imported(new Link.ToModule(module, name), Meaning.VALUE);
  }

  /** Whether the text of some file of the program has a word, if only as part of another. */
  public boolean isSpelled(String word) {
    return trees.keySet().stream().anyMatch(it -> it.text().contains(word));
  }

  /** Whether a file is one of the program's, and none of our own. */
  public boolean isSource(SourceFile file) {
    return trees.containsKey(file);
  }

  public @Nullable Symbol lookUp(String name, Meaning meaning, Scope from) {
    Symbol found = lookUp(name, meaning, from, any -> true);
    missedGlobal |= found == globals.owner || (found == null && !name.equals("undefined"));
    return found;
  }

  /** Null also where the name leads to a symbol that is not wanted, which is then not reached. */
  @Nullable Symbol lookUp(String name, Meaning meaning, Scope from, Predicate<Symbol> wanted) {
    boolean fromProgram = false;
    for (Scope scope = from; scope != null; scope = scope.parent) {
      fromProgram |= scope == globals;
      Symbol found = links.follow(scope.locals.get(name), meaning);
      Symbol exported =
          fromProgram && scope.owner == builtIns
              ? visibleBuiltIn(name, meaning)
              : scope.owner.exports.get(name);
      // What a module only passes on is not in its own scope.
      if (found == null && exported != null && (exported.has(meaning) || isAlias(exported))) {
        found = links.follow(exported, meaning);
      }
      if (found != null) {
        return !wanted.test(found) ? null : fromProgram ? reached(found) : found;
      }
    }
    return name.equals("globalThis") && meaning != Meaning.TYPE && wanted.test(globals.owner)
        ? globals.owner
        : null;
  }

  /** Whether the nearest declaration of a name is an import. */
  public boolean isImported(String name, Scope from) {
    for (Scope scope = from; scope != null; scope = scope.parent) {
      Symbol local = scope.locals.get(name);
      if (local != null) {
        return local.link instanceof Link.ToModule && !local.has(Meaning.VALUE);
      }
    }
    return false;
  }

  /** A model can name the types that have a Java form, and infer from any value. */
  private @Nullable Symbol visibleBuiltIn(String name, Meaning meaning) {
    boolean modelled = meaning == Meaning.VALUE || BuiltIns.isModelled(name);
    return seesAllBuiltIns || modelled ? builtIns.exports.get(name) : null;
  }

  private static boolean isAlias(Symbol symbol) {
    return symbol.is(Linkage.ImportAlias.class) || symbol.is(Linkage.ImportRequire.class);
  }

  /** A name such as {@code A.B.C}, or null where a part is missing. */
  public @Nullable Symbol lookUp(List<Name> name, Meaning meaning, Scope scope) {
    Symbol first =
        lookUp(name.get(0).text(), name.size() == 1 ? meaning : Meaning.NAMESPACE, scope);
    return first == null ? null : descend(first, name.subList(1, name.size()), meaning);
  }

  /** What a path leads to inside a module or namespace. */
  public @Nullable Symbol descend(Symbol container, List<Name> path, Meaning meaning) {
    Symbol found = container;
    for (int i = 0; i < path.size() && found != null; i++) {
      found = export(found, path.get(i).text(), i == path.size() - 1 ? meaning : Meaning.NAMESPACE);
    }
    return found;
  }

  public @Nullable Symbol export(Symbol container, String name, Meaning meaning) {
    if (container == Symbol.UNTYPED) {
      return container;
    }
    Symbol found = links.follow(entry(container, name, new HashSet<>()), meaning);
    return found == null && container == globals.owner
        ? reached(links.follow(visibleBuiltIn(name, meaning), meaning))
        : found;
  }

  /** The names that a module or namespace exports, its own first. */
  public Set<String> exportNames(Symbol container) {
    Set<String> names = new LinkedHashSet<>();
    collectNames(container, names, new HashSet<>());
    if (seesAllBuiltIns && container == globals.owner) {
      names.addAll(builtIns.exports.keySet());
    }
    names.remove(Linker.ASSIGNED);
    return names;
  }

  /** Whether a module has an {@code export =}. */
  public boolean assignsExports(Symbol module) {
    return module.exports.containsKey(Linker.ASSIGNED);
  }

  /** What {@code import x = require(…)} gives: the module, or what it assigns to its exports. */
  public @Nullable Symbol assignedOrSelf(Symbol module, Meaning meaning) {
    Symbol assigned = module.exports.get(Linker.ASSIGNED);
    if (assigned != null) {
      return links.follow(assigned, meaning);
    }
    return module == Symbol.UNTYPED || module.has(meaning) ? module : null;
  }

  private void collectNames(Symbol container, Set<String> names, Set<Symbol> seen) {
    boolean outermost = seen.isEmpty();
    if (seen.add(container)) {
      container.exports.keySet().stream()
          .filter(name -> outermost || !name.equals("default"))
          .forEach(names::add);
      passedOn(container).forEach(inner -> collectNames(inner, names, seen));
    }
  }

  @Nullable Symbol entry(Symbol container, String name, Set<Symbol> seen) {
    Symbol own = container == Symbol.UNTYPED ? container : container.exports.get(name);
    if (own != null || name.equals("default") || !seen.add(container)) {
      return own;
    }
    Symbol untyped = null;
    for (Symbol inner : passedOn(container)) {
      Symbol found = entry(inner, name, seen);
      if (found == Symbol.UNTYPED) {
        untyped = found;
      } else if (found != null) {
        return found;
      }
    }
    return untyped;
  }

  /** The containers whose exports are this one's too. */
  private List<Symbol> passedOn(Symbol container) {
    List<Symbol> inner = new ArrayList<>();
    Symbol assigned = links.follow(container.exports.get(Linker.ASSIGNED), Meaning.NAMESPACE);
    if (assigned != null) {
      inner.add(assigned);
    }
    container.exportedModules.forEach(all -> inner.add(module(all.node().module())));
    return inner;
  }

  /** The parts of an expression such as {@code a.b.c}, or null for any other. */
  public static @Nullable List<Name> qualifiedName(Expression expression) {
    Deque<Name> parts = new ArrayDeque<>();
    Expression rest = expression;
    while (rest instanceof Expression.Access access && !access.name().text().startsWith("#")) {
      parts.addFirst(access.name());
      rest = access.object();
    }
    if (!(rest instanceof Expression.Identifier first)) {
      return null;
    }
    parts.addFirst(new Name(first.span(), first.name()));
    return List.copyOf(parts);
  }
}
