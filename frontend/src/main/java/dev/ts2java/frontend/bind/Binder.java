package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Enters the declarations of every file into scopes, merging them as TypeScript does. */
public final class Binder {
  /**
   * The built-ins that literals have without naming them, so that a script can only add to them.
   */
  private static final Set<String> OF_LITERALS =
      Set.of(
          "Array", "ReadonlyArray", "String", "Number", "Boolean", "Object", "Function", "RegExp");

  private final Diagnostics diagnostics;
  private final Modules modules;
  private final Scope builtIns = new Scope(null, new Symbol("built-ins", null));
  private final Scope globals = new Scope(builtIns, new Symbol("globalThis", null).asModule());
  private final ProjectGlobals projects = new ProjectGlobals(globals);
  private final Names names;
  private final boolean wholeLanguage;
  private Origin origin = Origin.PROGRAM;

  private final Deque<Symbol.Declared<Declaration.AmbientModule>> augmentations =
      new ArrayDeque<>();

  /**
   * A run of statements and how they are entered.
   *
   * @param exportsAll whether a declaration is exported without saying so
   * @param augments whether it adds to a module that is declared elsewhere
   */
  private record Body(Scope scope, boolean ambient, boolean exportsAll, boolean augments) {}

  private Binder(Program program, boolean wholeLanguage, Diagnostics diagnostics) {
    this.wholeLanguage = wholeLanguage;
    this.diagnostics = diagnostics;
    this.modules = new Modules(program);
    this.names = new Names(modules, globals, builtIns.owner, diagnostics);
  }

  /** Binds a program for a model: over the language, of whose types it sees the modelled ones. */
  public static Names bind(Program program, Diagnostics diagnostics) {
    return new Binder(program, false, diagnostics).bindAll(program, false);
  }

  /** Binds a program over all of the language, which code can name, and no platform. */
  public static Names bindForCode(Program program, Diagnostics diagnostics) {
    return new Binder(program, true, diagnostics).bindAll(program, false);
  }

  /**
   * The same, with those of the platform's globals that are translated.
   *
   * @param bound the names that the user has bound to Java
   */
  public static Names bindForTranslation(
      Program program, Set<String> bound, Diagnostics diagnostics) {
    Binder binder = new Binder(program, true, diagnostics);
    for (BuiltIns.Part part : WebGlobals.usedBy(program, bound)) {
      binder.enterBuiltIn(part.tree(), part.origin());
      binder.names.outlinesPlatform = true;
    }
    return binder.bindAll(program, false);
  }

  /** Binds a program over the language and the platform: the installed one, or else ours. */
  public static Names bindWithPlatform(Program program, Diagnostics diagnostics) {
    return new Binder(program, true, diagnostics).bindAll(program, true);
  }

  private Names bindAll(Program program, boolean withPlatform) {
    names.seesAllBuiltIns = wholeLanguage;
    if (!wholeLanguage) {
      enterBuiltIn(BuiltIns.MODEL.tree(), Origin.MODEL);
    }
    BuiltIns.LANGUAGE.forEach(part -> enterBuiltIn(part.tree(), part.origin()));
    if (withPlatform) {
      BuiltIns.platformFor(program).forEach(part -> enterBuiltIn(part.tree(), part.origin()));
      program.platform().forEach(tree -> enterBuiltIn(tree, Origin.INSTALLED));
      names.watchesPlatform = program.platform().isEmpty();
    }
    origin = Origin.PROGRAM;
    if (program.expanded()) {
      enterProvided();
    }
    projects.separate(program, builtIns.owner.exports.keySet());
    program.files().forEach(this::enter);
    while (!augmentations.isEmpty()) {
      augment(augmentations.remove());
    }
    return names;
  }

  /**
   * Gives added code the built-ins, and what expanded schemas need, under keys that nothing hides.
   */
  private void enterProvided() {
    Symbol provided = enterBuiltIn(BuiltIns.SCHEMAS.tree(), Origin.LANGUAGE);
    for (Symbol owner : List.of(builtIns.owner, provided)) {
      owner.exports.forEach(
          (name, symbol) -> globals.locals.put(SyntheticNames.provided(name), symbol));
    }
    origin = Origin.PROGRAM;
  }

  /** Gives what the declarations are the exports of. */
  private Symbol enterBuiltIn(SyntaxTree tree, Origin from) {
    origin = from;
    Scope scope =
        tree.module()
            ? new Scope(builtIns, new Symbol(tree.file().toString(), null).asModule())
            : builtIns;
    enter(tree.statements(), new Body(scope, true, true, false));
    return scope.owner;
  }

  /** What a declaration makes its name stand for. */
  public static Set<Meaning> meaningsOf(Declaration declaration) {
    if (declaration instanceof Declaration.Interface
        || declaration instanceof Declaration.TypeAlias) {
      return Set.of(Meaning.TYPE);
    } else if (declaration instanceof Declaration.ClassDeclaration) {
      return Set.of(Meaning.TYPE, Meaning.VALUE);
    } else if (declaration instanceof Declaration.EnumDeclaration) {
      return Set.of(Meaning.values());
    } else if (declaration instanceof Declaration.Namespace namespace) {
      return holdsValues(namespace)
          ? Set.of(Meaning.NAMESPACE, Meaning.VALUE)
          : Set.of(Meaning.NAMESPACE);
    }
    return Set.of(Meaning.VALUE);
  }

  private static boolean holdsValues(Declaration.Namespace namespace) {
    return namespace.body().stream()
        .anyMatch(
            statement ->
                !(statement instanceof Declaration inner)
                    || meaningsOf(inner).contains(Meaning.VALUE));
  }

  private void enter(SyntaxTree tree) {
    names.trees.put(tree.file(), tree);
    Scope outer = projects.around(tree.file());
    if (!tree.module()) {
      enter(tree.statements(), new Body(outer, tree.ambient(), true, false));
      return;
    }
    Symbol module = new Symbol(tree.file().toString(), null).asModule();
    module.start = new Span(tree.file(), 0, 0);
    modules.byFile.put(tree.file(), module);
    enter(tree.statements(), body(new Scope(outer, module), tree.ambient(), tree.statements()));
  }

  /** An ambient body exports all that it declares, unless it has an export list or assignment. */
  private static Body body(Scope scope, boolean ambient, List<Statement> statements) {
    boolean listsExports =
        statements.stream()
            .anyMatch(
                s ->
                    s instanceof Linkage.ExportNames
                        || s instanceof Linkage.ExportAll
                        || s instanceof Linkage.ExportValue);
    return new Body(scope, ambient, ambient && !listsExports, false);
  }

  private void enter(List<Statement> statements, Body body) {
    names.bodies.put(statements, body.scope());
    for (Statement statement : statements) {
      if (statement instanceof Declaration declaration) {
        declare(declaration, body);
      } else if (statement instanceof Linkage linkage) {
        Linker.link(linkage, body.scope(), globals);
      }
    }
  }

  private void declare(Declaration declaration, Body body) {
    boolean ambient = body.ambient() || declaration.modifiers().has(Keyword.DECLARE);
    if (declaration instanceof Declaration.Variables variables) {
      for (Declaration.Variable variable : variables.variables()) {
        for (String name : namesIn(variable.binding()).map(Binding.Identifier::name).toList()) {
          if (!staysOurs(name, body)) {
            Symbol symbol = symbolFor(name, variables, body);
            symbol.makeWayFor(variables, origin);
            add(symbol, variables, body);
          }
        }
      }
    } else if (declaration instanceof Declaration.Global global) {
      Symbol owner = origin == Origin.PROGRAM ? globals.owner : builtIns.owner;
      enter(global.body(), new Body(new Scope(body.scope(), owner), true, true, false));
    } else if (declaration instanceof Declaration.AmbientModule module) {
      if (body.scope() == globals || projects.has(body.scope())) {
        declareModule(module, body.scope());
      } else {
        augmentations.add(new Symbol.Declared<>(module, body.scope()));
      }
    } else {
      Name name = nameOf(declaration);
      if (name != null && staysOurs(name.text(), body)) {
        return;
      }
      Symbol symbol = symbolFor(name == null ? "default" : name.text(), declaration, body);
      symbol.makeWayFor(declaration, origin);
      if (name != null && clashes(symbol, declaration) && !name.span().file().isTrusted()) {
        diagnostics.report(Problem.DUPLICATE_NAME.at(name.span(), name.text()));
      }
      add(symbol, declaration, body);
      if (declaration instanceof Declaration.Namespace namespace) {
        symbol.namespace = true;
        enter(namespace.body(), body(new Scope(body.scope(), symbol), ambient, namespace.body()));
      }
    }
  }

  /** Whether the name is already declared by a file of ours that comes before this one. */
  private boolean staysOurs(String name, Body body) {
    Symbol ours = origin == Origin.PROGRAM ? null : body.scope().owner.exports.get(name);
    return ours != null && ours.isFrom(origin == Origin.INSTALLED ? Origin.LANGUAGE : Origin.MODEL);
  }

  private void add(Symbol symbol, Declaration declaration, Body body) {
    symbol.add(declaration, body.scope(), origin);
    names
        .declared
        .computeIfAbsent(declaration.span().file(), file -> new ArrayList<>())
        .add(symbol);
  }

  /** Interfaces merge with each other and with a class, and enums merge; no other types do. */
  private static boolean clashes(Symbol symbol, Declaration added) {
    if (!symbol.has(Meaning.TYPE) || !meaningsOf(added).contains(Meaning.TYPE)) {
      return false;
    }
    return added instanceof Declaration.TypeAlias
        || symbol.is(Declaration.TypeAlias.class)
        || (added instanceof Declaration.EnumDeclaration)
            != symbol.is(Declaration.EnumDeclaration.class)
        || (added instanceof Declaration.ClassDeclaration
            && symbol.is(Declaration.ClassDeclaration.class));
  }

  private Symbol symbolFor(String name, Declaration declaration, Body body) {
    Symbol owner = body.scope().owner;
    if (declaration.modifiers().has(Keyword.SYNTHETIC)) {
      return globals.locals.computeIfAbsent(
          SyntheticNames.keyOf(name, declaration), key -> new Symbol(name, owner));
    }
    Symbol separate = projects.has(body.scope()) ? body.scope().locals.get(name) : null;
    if (separate != null) {
      return separate;
    }
    if (declaration.modifiers().has(Keyword.DEFAULT)) {
      Symbol local = body.scope().locals.computeIfAbsent(name, key -> new Symbol(key, owner));
      Linker.entry(owner.exports, "default").link = new Link.ToSymbol(local);

      return local;
    }
    if (!body.exportsAll() && !declaration.modifiers().has(Keyword.EXPORT)) {
      return body.scope().locals.computeIfAbsent(name, key -> new Symbol(key, owner));
    }
    Symbol merged =
        declaration instanceof Declaration.TypeAlias ? null : mergeTarget(name, declaration, body);
    return merged != null
        ? merged
        : owner.exports.computeIfAbsent(name, key -> new Symbol(key, owner));
  }

  /**
   * What an augmentation adds to: a re-exported name, or a built-in. A script shadows built-ins.
   */
  private @Nullable Symbol mergeTarget(String name, Declaration declaration, Body body) {
    if (body.augments()) {
      Meaning meaning =
          declaration instanceof Declaration.Namespace ? Meaning.NAMESPACE : Meaning.TYPE;
      Symbol existing = names.export(body.scope().owner, name, meaning);
      return existing == Symbol.UNTYPED ? null : existing;
    }
    Symbol builtIn = builtIns.owner.exports.get(name);
    boolean addsToLiterals =
        wholeLanguage
            && declaration instanceof Declaration.Interface
            && OF_LITERALS.contains(name.replace("Constructor", ""));
    boolean extendsGlobals =
        (body.ambient() || addsToLiterals)
            && body.scope().owner == globals.owner
            && (wholeLanguage || BuiltIns.isModelled(name));
    return extendsGlobals && builtIn != null && !builtIn.is(Declaration.TypeAlias.class)
        ? builtIn
        : null;
  }

  private void declareModule(Declaration.AmbientModule declaration, Scope outer) {
    String name = declaration.name().text();
    List<Statement> statements = declaration.body();
    if (statements == null) {
      modules.ambient.putIfAbsent(name, Symbol.UNTYPED);
      return;
    }
    Symbol module =
        modules.ambient.compute(
            name,
            (key, known) ->
                known == null || known == Symbol.UNTYPED
                    ? new Symbol(key, null).asModule()
                    : known);
    if (module.start == null && names.isAmbient(declaration.span().file())) {
      module.start = declaration.name().span();
    }
    enter(statements, body(new Scope(outer, module), true, statements));
  }

  private void augment(Symbol.Declared<Declaration.AmbientModule> augmentation) {
    List<Statement> statements = augmentation.node().body();
    Symbol module = modules.find(augmentation.node().name());
    Symbol target =
        module == null ? Symbol.UNTYPED : names.assignedOrSelf(module, Meaning.NAMESPACE);
    if (target == null || target == Symbol.UNTYPED) {
      declareModule(augmentation.node(), augmentation.scope());
    } else if (statements != null) {
      enter(statements, new Body(new Scope(augmentation.scope(), target), true, true, true));
    }
  }

  /** The name of a declaration that has one. */
  public static @Nullable Name nameOf(Declaration declaration) {
    if (declaration instanceof Declaration.Interface it) {
      return it.name();
    } else if (declaration instanceof Declaration.TypeAlias it) {
      return it.name();
    } else if (declaration instanceof Declaration.EnumDeclaration it) {
      return it.name();
    } else if (declaration instanceof Declaration.Namespace it) {
      return it.name();
    } else if (declaration instanceof Declaration.ClassDeclaration it) {
      return it.name();
    }
    return declaration instanceof Declaration.FunctionDeclaration it ? it.name() : null;
  }

  /** The names that a binding introduces. */
  public static Stream<Binding.Identifier> namesIn(Binding binding) {
    if (binding instanceof Binding.ObjectPattern pattern) {
      return pattern.elements().stream().flatMap(element -> namesIn(element.target()));
    } else if (binding instanceof Binding.ArrayPattern pattern) {
      return pattern.elements().stream().flatMap(element -> namesIn(element.target()));
    }
    return binding instanceof Binding.Identifier it ? Stream.of(it) : Stream.empty();
  }
}
