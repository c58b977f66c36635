package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that is declared under one name in one place. Compared by identity. */
public final class Symbol {
  /** What a name leads to once its fault has been reported, or where it is declared to be any. */
  public static final Symbol UNTYPED = new Symbol("any", null);

  /** A declaration, with the scope in which its own names are read. */
  public record Declared<N extends Node>(N node, Scope scope) {}

  private final String name;
  private final @Nullable Symbol container;
  private final List<Declared<?>> declarations = new ArrayList<>(1);
  private final List<Declared<?>> readOnlyDeclarations = Collections.unmodifiableList(declarations);

  /** Where each of the declarations comes from. */
  private final List<Origin> origins = new ArrayList<>(1);

  private final Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
  final Map<String, Symbol> exports = new LinkedHashMap<>();
  final List<Declared<Linkage.ExportAll>> exportedModules = new ArrayList<>(0);
  @Nullable Link link;
  boolean namespace;

  /** Where the file starts whose module it is, or where a declaration file names the module. */
  @Nullable Span start;

  Symbol(String name, @Nullable Symbol container) {
    this.name = name;
    this.container = container;
  }

  public String name() {
    return name;
  }

  /** Whether it is declared with this meaning itself, and not through an import. */
  public boolean has(Meaning meaning) {
    return meanings.contains(meaning);
  }

  /** The namespaces around it, outermost first. */
  public List<String> namespaces() {
    Deque<String> names = new ArrayDeque<>();
    for (Symbol outer = container; outer != null && outer.namespace; outer = outer.container) {
      names.addFirst(outer.name);
    }
    return List.copyOf(names);
  }

  public List<Declared<?>> declarations() {
    return readOnlyDeclarations;
  }

  /** Where it is first declared, if anywhere. */
  public @Nullable Span place() {
    return declarations.isEmpty() ? start : declarations.get(0).node().span();
  }

  /** Its declarations of one kind, in the order in which they merge. */
  public <N extends Node> List<Declared<N>> declarations(Class<N> kind) {
    List<Declared<N>> found = new ArrayList<>(1);
    for (Declared<?> declared : declarations) {
      if (kind.isInstance(declared.node())) {
        found.add(new Declared<>(kind.cast(declared.node()), declared.scope()));
      }
    }
    return found;
  }

  public boolean is(Class<? extends Node> kind) {
    for (Declared<?> declared : declarations) {
      if (kind.isInstance(declared.node())) {
        return true;
      }
    }
    return false;
  }

  /** The first declaration that makes it a type. */
  public Declared<? extends Declaration> typeDeclaration() {
    for (Declared<Declaration> declared : declarations(Declaration.class)) {
      if (Binder.meaningsOf(declared.node()).contains(Meaning.TYPE)) {
        return declared;
      }
    }
    throw new IllegalStateException(name + " is no type");
  }

  /** Whether our declarations of the language have it. */
  public boolean isBuiltIn() {
    return isFrom(Origin.LANGUAGE)
        || isFrom(Origin.MODEL)
        || isFrom(Origin.HOST)
        || isFrom(Origin.OUTLINE);
  }

  /** Whether we declare it knowingly in part, so that a member that it lacks may still exist. */
  public boolean isPartial() {
    return isFrom(Origin.OUTLINE) || isFrom(Origin.PLATFORM);
  }

  boolean isFrom(Origin origin) {
    return origins.contains(origin);
  }

  void add(Node node, Scope scope, Set<Meaning> added) {
    declarations.add(new Declared<>(node, scope));
    origins.add(Origin.PROGRAM);
    meanings.addAll(added);
  }

  /** Adds a declaration last, or where it is an overload, before those that only stand in. */
  void add(Declaration node, Scope scope, Origin origin) {
    int place = declarations.size();
    if (node instanceof Declaration.FunctionDeclaration && !origin.isStandIn()) {
      while (place > 0 && origins.get(place - 1).isStandIn()) {
        place--;
      }
    }
    declarations.add(place, new Declared<>(node, scope));
    origins.add(place, origin);
    meanings.addAll(Binder.meaningsOf(node));
  }

  /** Drops the stand-ins that a declaration replaces. */
  void makeWayFor(Declaration added, Origin origin) {
    for (int i = declarations.size() - 1; i >= 0; i--) {
      if (origins.get(i).isStandIn()
          && declarations.get(i).node() instanceof Declaration standIn
          && StandIns.isReplaced(standIn, added, origin)) {
        declarations.remove(i);
        origins.remove(i);
        meanings.removeAll(Binder.meaningsOf(standIn));
        declarations(Declaration.class)
            .forEach(it -> meanings.addAll(Binder.meaningsOf(it.node())));
      }
    }
  }

  /** Makes it a module, which has members and no declaration of a name. */
  Symbol asModule() {
    meanings.addAll(Set.of(Meaning.NAMESPACE, Meaning.VALUE));
    return this;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The name in the first declaration that makes it a variable or a parameter. */
  public Binding.@Nullable Identifier variable() {
    for (Declared<?> declared : declarations) {
      if (declared.node() instanceof Binding.Identifier it) {
        return it;
      } else if (declared.node() instanceof Declaration.Variables it) {
        if (it.variables().size() == 1
            && it.variables().get(0).binding() instanceof Binding.Identifier only) {
          return only;
        }
        return it.variables().stream()
            .flatMap(each -> Binder.namesIn(each.binding()))
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
      }
    }
    return null;
  }
}
