package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Abandoned;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the type parameters that code gives an argument which admits null or undefined. */
public final class LooseVariables {
  static final LooseVariables NONE = new LooseVariables();

  private final Set<Span> withNull = new HashSet<>();
  private final Set<Span> withUndefined = new HashSet<>();
  private final Map<Span, Set<Span>> passedOn = new HashMap<>();
  private final Set<Span> filled = new HashSet<>();
  private final Set<Span> erased = new HashSet<>();
  private final Set<Type> seen = new HashSet<>();

  /** The two walks, until they have run. A program without generics needs neither. */
  private @Nullable Runnable search;

  private @Nullable Runnable erasure;

  private LooseVariables() {}

  public static LooseVariables in(List<SyntaxTree> files, Typings typings) {
    LooseVariables found = new LooseVariables();
    found.erasure =
        () ->
            files.stream()
                .flatMap(file -> file.statements().stream())
                .forEach(it -> found.erase(it, typings.types()));
    found.search = () -> found.search(files, typings);
    return found;
  }

  private void search(List<SyntaxTree> files, Typings typings) {
    seen.clear();
    for (SyntaxTree file : files) {
      for (Expression it : typings.expressionsIn(file.file())) {
        Abandoned.during(it.span(), () -> note(typings.of(it), typings));
      }
    }
    spread(withNull);
    spread(filled);
    spread(withUndefined);
    search = null;
  }

  private void note(Typings.Typed it, Typings typings) {
    visit(it.declared(), typings.types());
    passing(it, typings);
    Type.Variable variable = filledBy(it.expression(), typings);
    if (variable != null) {
      withUndefined.add(variable.place());
      filled.add(variable.place());
    }
    CallSignature call = typings.signatureOf(it.expression());
    if (call != null) {
      bind(call.node().typeParameters(), call.typeArguments(), typings.types());
    }
  }

  /** The type variable that {@code undefined!} or a cast passes an undefined off as; else null. */
  public static Type.@Nullable Variable filledBy(Expression node, Typings typings) {
    Expression operand =
        node instanceof Expression.Cast it
            ? it.operand()
            : node instanceof Expression.NonNull it ? it.operand() : null;
    while (operand instanceof Expression.Cast it) {
      operand = it.operand();
    }
    if (operand == null || !typings.has(operand)) {
      return null;
    }
    Types types = typings.types();
    List<Type> given = types.members(typings.of(operand).narrowed());
    boolean isCast = node instanceof Expression.Cast;
    return given.contains(Type.Intrinsic.UNDEFINED)
            && (given.size() == 1 || (isCast && Forms.isOptionalChain(operand)))
            && types.resolve(isCast ? typings.of(node).narrowed() : typings.expectedOf(node))
                instanceof Type.Variable variable
        ? variable
        : null;
  }

  /**
   * A generic function that is passed on may get, for each of its variables, whatever its taker
   * passes.
   */
  private void passing(Typings.Typed value, Typings typings) {
    Types types = typings.types();
    if (!(value.expression() instanceof Expression.Identifier)
        || !(types.resolve(value.declared()) instanceof Structured)) {
      return;
    }
    for (CallSignature own : types.shapeOf(value.declared()).calls()) {
      List<TypeParameter> variables = own.node().typeParameters();
      for (Type expected :
          variables.isEmpty()
              ? List.<Type>of()
              : types.members(typings.expectedOf(value.expression()))) {
        for (CallSignature taker :
            expected instanceof Structured
                ? types.shapeOf(expected).calls()
                : List.<CallSignature>of()) {
          types
              .signatures
              .open(taker)
              .fixed()
              .forEach(
                  it -> bind(variables, Collections.nCopies(variables.size(), it.type()), types));
        }
      }
    }
  }

  private void visit(Type type, Types types) {
    if (!seen.add(type)) {
      return;
    } else if (type instanceof Sugar.Alias it) {
      bind(References.parametersOf(it.symbol()), it.arguments(), types);
    }
    for (Type member : types.members(type)) {
      if (member instanceof Structured.Instance it) {
        bind(References.parametersOf(it.symbol()), it.arguments(), types);
        types.supertypesOf(it).stream()
            .filter(base -> !it.symbol().isBuiltIn())
            .forEach(base -> visit(base, types));
      } else if (member instanceof Type.Array it) {
        visit(it.element(), types);
      }
    }
  }

  private void bind(List<TypeParameter> parameters, List<Type> arguments, Types types) {
    for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
      Span place = parameters.get(i).span();
      visit(arguments.get(i), types);
      for (Type member : types.members(arguments.get(i))) {
        boolean any = member == Type.Intrinsic.ANY || member == Type.Intrinsic.UNKNOWN;
        if (any || member == Type.Intrinsic.NULL) {
          withNull.add(place);
        }
        if (any || member == Type.Intrinsic.UNDEFINED) {
          withUndefined.add(place);
        } else if (member instanceof Type.Variable it) {
          passedOn.computeIfAbsent(it.place(), key -> new HashSet<>()).add(place);
        }
      }
    }
  }

  private void spread(Set<Span> found) {
    Deque<Span> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      passedOn.getOrDefault(pending.remove(), Set.of()).stream()
          .filter(found::add)
          .forEach(pending::add);
    }
  }

  boolean mayBeNull(Span parameter) {
    if (search != null) {
      search.run();
    }
    return withNull.contains(parameter);
  }

  boolean isFilled(Span parameter) {
    return mayBeNothing(parameter) && filled.contains(parameter);
  }

  boolean mayBeNothing(Span parameter) {
    return mayBeNull(parameter) || withUndefined.contains(parameter);
  }

  /**
   * A lambda has no type variables in Java, so those of a function that is a value stand for any
   * type.
   */
  private void erase(Node node, Types types) {
    if (node instanceof Declaration.ClassDeclaration it && isGenericError(it, types)) {
      it.typeParameters().forEach(each -> erased.add(each.span()));
    }
    Routine routine = Routine.of(node);
    List<Node> parts = Children.of(node);
    boolean erases =
        routine != null
            ? !isMethod(node, types.names.outlineOf(node)) || overridesPlain(routine, types)
            : node instanceof TypeNode;
    for (Node part : parts) {
      if (erases && part instanceof Signature it) {
        it.typeParameters().forEach(each -> erased.add(each.span()));
      }
      erase(part, types);
    }
  }

  /** Nor may a generic method override one that has no type parameters. */
  private static boolean overridesPlain(Routine routine, Types types) {
    Outline outline = types.names.outlineOf(routine.node());
    if (routine.signature().typeParameters().isEmpty()
        || !(routine.node() instanceof Member.Method method)
        || !(outline.parentOf(method) instanceof Declaration.ClassDeclaration owner)
        || owner.base() == null
        || owner.name() == null) {
      return false;
    }
    Set<Symbol> passed = new HashSet<>();
    Type at = typeOf(owner, types);
    while (types.resolve(at) instanceof Structured.Instance it && passed.add(it.symbol())) {
      List<Type> bases = types.supertypesOf(it);
      Property above =
          bases.isEmpty()
              ? null
              : types.shapeOf(bases.get(0)).properties().get(method.name().span().text());
      if (above == null || !above.is(Property.Trait.METHOD)) {
        return false;
      } else if (types.shapeOf(above.type()).calls().stream()
          .allMatch(call -> call.node().typeParameters().isEmpty())) {
        return true;
      }
      at = bases.get(0);
    }
    return false;
  }

  /** Java has no generic exceptions either. */
  private static boolean isGenericError(Declaration.ClassDeclaration node, Types types) {
    if (node.typeParameters().isEmpty() || node.base() == null || node.name() == null) {
      return false;
    }
    return types.shapes.asInstanceOf(types.names.builtIn("Error"), typeOf(node, types)) != null;
  }

  /** A class with its own type parameters as the arguments. */
  private static Type typeOf(Declaration.ClassDeclaration node, Types types) {
    Symbol symbol = types.names.outlineOf(node).symbolOf(node);
    return types.resolve(
        types.references.apply(symbol, List.copyOf(types.references.variablesOf(symbol))));
  }

  private static boolean isMethod(Node node, Outline outline) {
    Node parent = outline.parentOf(node);
    Node holder =
        parent instanceof Expression.FunctionExpression ? outline.parentOf(parent) : parent;
    Node statement =
        holder instanceof Declaration.Variable it && it.type() == null
            ? outline.parentOf(it)
            : node;
    if (node instanceof Member it
        && it.modifiers().has(Modifiers.Keyword.STATIC)
        && parent != null) {
      // That of a class inside a function may become a function value.
      return !(outline.parentOf(parent) instanceof Statement.Block);
    }
    return node instanceof Member
        || (statement instanceof Declaration
            && !(parent instanceof Expression && statement == node)
            && (outline.parentOf(statement) == null
                || outline.parentOf(statement) instanceof Declaration.Namespace));
  }

  boolean isErased(Span parameter) {
    if (erasure != null) {
      erasure.run();
      erasure = null;
    }
    return erased.contains(parameter);
  }

  List<Type.Variable> kept(Collection<Type.Variable> variables) {
    return variables.stream().filter(it -> !isErased(it.place())).toList();
  }
}
