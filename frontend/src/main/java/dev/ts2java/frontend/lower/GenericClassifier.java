package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeChildren;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.FreeNames;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells the generic types that only hold their parameters, and so stay generic, from those that
 * compute on them, and so are specialised for each use.
 */
final class GenericClassifier {
  private final Types types;
  private final UnionSplitter alternatives;
  private final FreeNames freeNames = new FreeNames();
  private final Map<Symbol, Boolean> holds = new HashMap<>();
  private final Map<Symbol, Boolean> stays = new HashMap<>();

  private final boolean withCode;

  GenericClassifier(Types types, UnionSplitter alternatives, boolean withCode) {
    this.withCode = withCode;
    this.types = types;
    this.alternatives = alternatives;
  }

  /** Whether a generic type has one definition for all its uses. */
  boolean staysGeneric(Symbol symbol) {
    Boolean known = stays.get(symbol);
    if (known == null) {
      known =
          onlyHolds(symbol)
              && (!symbol.is(Declaration.TypeAlias.class)
                  || definesAType(types.unwrap((Sugar) open(symbol))));
      stays.put(symbol, known);
    }
    return known;
  }

  /** The type with each of its parameters standing for itself. */
  Type open(Symbol symbol) {
    return types.references.apply(symbol, List.copyOf(types.references.variablesOf(symbol)));
  }

  /** False for {@code T | null}, {@code T[]} and other aliases that just pass a type on. */
  private boolean definesAType(Type body) {
    Type part = alternatives.soleValuePart(body);
    if (part == null) {
      return alternatives.valuesOf(body).stream()
          .anyMatch(member -> Primitives.valueOf(member) == null);
    } else if (part != body) {
      return definesAType(part);
    } else if (body instanceof Structured.Closure || body instanceof Structured.Intersection) {
      return !types.shapeOf(body).properties().isEmpty() || types.shapeOf(body).calls().size() == 1;
    }
    return body instanceof Type.Tuple tuple && !ContainerLowering.isList(tuple);
  }

  private boolean onlyHolds(Symbol symbol) {
    Boolean known = holds.get(symbol);
    if (known == null) {
      known = onlyHolds(symbol, new HashSet<>());
      holds.put(symbol, known);
    }
    return known;
  }

  /** Whether no declaration that the parameters can reach computes on them. */
  private boolean onlyHolds(Symbol symbol, Set<Symbol> seen) {
    if (holds.containsKey(symbol)) {
      return holds.get(symbol);
    } else if (!seen.add(symbol)
        || symbol == Symbol.UNTYPED
        || hasCode(symbol)
        || (symbol.isBuiltIn() && !symbol.is(Declaration.TypeAlias.class))) {
      return true;
    }
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      Set<String> parameters =
          References.parametersOf(declared.node()).stream()
              .map(it -> it.name().text())
              .collect(Collectors.toSet());
      if (!new Walk(parameters, declared.scope(), seen).holdsIn(declared.node())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Code is written once, so its class is too; what it computes from a parameter may be any value.
   */
  private boolean hasCode(Symbol symbol) {
    return withCode
        && symbol.declarations(Declaration.ClassDeclaration.class).stream()
            .anyMatch(it -> Executable.in(it.node()));
  }

  /** An instantiation of such a class can have no class of its own, which would lack the code. */
  boolean hasOrInheritsCode(Symbol symbol) {
    Set<Symbol> seen = new HashSet<>();
    Symbol next = symbol;
    while (withCode
        && next != null
        && next.is(Declaration.ClassDeclaration.class)
        && seen.add(next)) {
      if (hasCode(next)) {
        return true;
      }
      List<Type> supertypes =
          open(next) instanceof Structured.Instance it ? types.supertypesOf(it) : List.of();
      next =
          !supertypes.isEmpty()
                  && types.resolve(supertypes.get(0)) instanceof Structured.Instance base
              ? base.symbol()
              : null;
    }
    return false;
  }

  /** One pass over one declaration. */
  private final class Walk {
    private final Set<String> parameters;
    private final Scope scope;
    private final Set<Symbol> seen;

    Walk(Set<String> parameters, Scope scope, Set<Symbol> seen) {
      this.parameters = parameters;
      this.scope = scope;
      this.seen = seen;
    }

    boolean holdsIn(Node node) {
      if (!mentions(node)) {
        return true;
      } else if (node instanceof TypeNode.Reference it && !it.arguments().isEmpty()) {
        if (!passesOnTo(it)) {
          return false;
        }
      } else if (node instanceof TypeNode.Intersection it) {
        if (!it.members().stream().allMatch(member -> !mentions(member) || isObject(member))) {
          return false;
        }
      } else if (node instanceof Declaration.ClassDeclaration it) {
        return classHolds(it);
      } else if (computes(node)) {
        return false;
      }
      return TypeChildren.of(node).stream().allMatch(this::holdsIn);
    }

    private boolean computes(Node node) {
      return node instanceof TypeNode.Mapped
          || node instanceof TypeNode.Conditional
          || node instanceof TypeNode.Indexed
          || node instanceof TypeNode.KeyOf
          || node instanceof TypeNode.Template
          || node instanceof TypeNode.Query
          || node instanceof TypeNode.Import
          || (node instanceof TypeNode.Keyword it && it.word() == TypeNode.Word.INTRINSIC)
          || (node instanceof TypeNode.TupleElement it
              && it.rest()
              && !(it.type() instanceof TypeNode.Array))
          || (node instanceof Signature.Parameter it
              && it.rest()
              && !(it.type() instanceof TypeNode.Array))
          || (node instanceof Member.Index it && mentions(it.key()));
    }

    /** A class's methods are code, and no part of its data. */
    private boolean classHolds(Declaration.ClassDeclaration node) {
      List<Name> base = node.base() == null ? null : Names.qualifiedName(node.base());
      return (base == null
              || holdsIn(new TypeNode.Reference(node.span(), base, node.baseArguments())))
          && node.members().stream().allMatch(it -> it instanceof Member.Method || holdsIn(it));
    }

    private boolean passesOnTo(TypeNode.Reference reference) {
      Symbol target = types.names.lookUp(reference.name(), Meaning.TYPE, scope);
      if (target == null || !target.isBuiltIn() || !target.is(Declaration.TypeAlias.class)) {
        return target == null || onlyHolds(target, seen);
      }
      // Record computes on its keys alone, and a readonly type has the same Java form.
      return target.name().equals("Record")
          ? !mentions(reference.arguments().get(0))
          : target.name().equals("NoInfer")
              || (target.name().equals("Readonly")
                  && reference.arguments().get(0) instanceof TypeNode.Members);
    }

    private boolean isObject(TypeNode node) {
      if (!(node instanceof TypeNode.Reference reference)) {
        return node instanceof TypeNode.Members;
      }
      Symbol target =
          parameters.contains(reference.name().get(0).text())
              ? null
              : types.names.lookUp(reference.name(), Meaning.TYPE, scope);
      return target != null
          && target.declarations(Declaration.TypeAlias.class).stream()
              .allMatch(it -> it.node().type() instanceof TypeNode.Members);
    }

    private boolean mentions(Node node) {
      return !Collections.disjoint(parameters, freeNames.in(node));
    }
  }
}
