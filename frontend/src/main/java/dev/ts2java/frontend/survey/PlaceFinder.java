package dev.ts2java.frontend.survey;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.frontend.ir.Survey.Place;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the places of one file, from its syntax alone. */
final class PlaceFinder {
  /** By place, the nodes that lead to the one which gives its type. */
  final Map<Place, List<Node>> paths = new LinkedHashMap<>();

  /** By the span of a signature, its parameters and its result. */
  final Map<Span, List<Place>> signatures = new HashMap<>();

  /** The named declarations, outer ones first. */
  final Map<Span, String> owners = new LinkedHashMap<>();

  private final Deque<Node> around = new ArrayDeque<>();

  PlaceFinder(List<Statement> statements) {
    statements.forEach(it -> visit(it, ""));
  }

  private void visit(Node node, String owner) {
    around.addLast(node);
    String name = nameOf(node);
    String inner = name == null ? owner : within(owner, name);
    if (name != null) {
      owners.put(node.span(), inner);
    }
    declared(node, owner, inner);
    trusted(node, owner);
    Routine routine = name == null ? null : routineOf(node);
    if (routine != null) {
      signature(routine.node(), routine.signature(), inner);
    }
    // A function expression goes by the name of what holds it, and not by its own.
    (node instanceof Expression.FunctionExpression it
            ? Children.of(it.function())
            : Children.of(node))
        .forEach(child -> visit(child, inner));
    around.removeLast();
  }

  private void declared(Node node, String owner, String inner) {
    if (node instanceof Declaration.Interface it) {
      it.members().forEach(member -> visit(member, inner));
    } else if (node instanceof Declaration.TypeAlias it) {
      if (it.type() instanceof TypeNode.Callable function) {
        signature(function, function.signature(), inner);
      }
      inside(it.type(), inner);
    } else if (node instanceof Declaration.Variable it) {
      inside(it.type(), inner);
    } else if (node instanceof Member.Call it) {
      signature(it, it.signature(), owner);
    } else if (node instanceof Member.Property it) {
      add(Kind.PROPERTY, owner, textOf(it.name()), it, it.name().span(), it.type());
      inside(it.type(), inner);
    } else if (node instanceof Member.Constructor it) {
      it.signature().parameters().stream()
          .filter(each -> !each.modifiers().keywords().isEmpty())
          .forEach(
              each ->
                  add(
                      Kind.PROPERTY,
                      owner,
                      each.binding().span().text(),
                      each,
                      each.binding().span(),
                      each.type()));
    }
  }

  private void trusted(Node node, String owner) {
    if (node instanceof Expression.NonNull it) {
      add(Kind.ASSERTION, owner, "", it, it.operand().span(), null);
    } else if (node instanceof Expression.Cast it && !Forms.isConstAssertion(it)) {
      add(Kind.CAST, owner, "", it, it.operand().span(), it.type());
    } else if (node instanceof Member.Property it && it.definite()) {
      add(Kind.DEFINITE, owner, textOf(it.name()), it, it.span(), it.type());
    } else if (node instanceof Declaration.Variable it && it.definite()) {
      add(Kind.DEFINITE, owner, it.binding().span().text(), it, it.span(), it.type());
    }
  }

  /** The object types in a type, apart from those that it only computes with. */
  private void inside(@Nullable TypeNode type, String owner) {
    if (type instanceof TypeNode.Members it) {
      it.members().forEach(member -> visit(member, owner));
    } else if (type instanceof TypeNode.Union it) {
      it.members().forEach(member -> inside(member, owner));
    } else if (type instanceof TypeNode.Intersection it) {
      it.members().forEach(member -> inside(member, owner));
    } else if (type instanceof TypeNode.Reference it) {
      it.arguments().forEach(argument -> inside(argument, owner));
    } else if (type instanceof TypeNode.Tuple it) {
      it.elements().forEach(element -> inside(element.type(), owner));
    } else if (type instanceof TypeNode.Array it) {
      inside(it.element(), owner);
    } else if (type instanceof TypeNode.Readonly it) {
      inside(it.operand(), owner);
    }
  }

  private void signature(Node function, Signature signature, String owner) {
    List<Place> places = new ArrayList<>();
    for (Signature.Parameter it :
        new Routine(function, signature, null, false, false).parameters()) {
      String name =
          it.binding() instanceof Binding.Identifier own
              ? own.name()
              : String.valueOf(places.size());
      Place place =
          new Place(
              Kind.PARAMETER,
              owner,
              name,
              it.span(),
              function.span(),
              places.size(),
              spanOf(it.type()));
      places.add(place);
      paths.put(place, pathTo(function, it));
      inside(it.type(), place.symbol());
    }
    if (!(function instanceof Member.Constructor)
        && !(function instanceof Member.Method it && it.role() == Member.Role.SETTER)) {
      Span written = spanOf(signature.result());
      Place result =
          new Place(
              Kind.RESULT,
              owner,
              Survey.RESULT,
              written == null ? endOf(signature.span()) : written,
              function.span(),
              -1,
              written);
      places.add(result);
      paths.put(result, pathTo(function));
      inside(signature.result(), result.symbol());
    }
    signatures.put(signature.span(), places);
  }

  private void add(
      Kind kind, String owner, String name, Node node, Span context, @Nullable TypeNode type) {
    paths.put(new Place(kind, owner, name, node.span(), context, -1, spanOf(type)), pathTo(node));
  }

  private List<Node> pathTo(Node... last) {
    return Stream.concat(around.stream(), Stream.of(last)).toList();
  }

  /** A result that is not written stands at the parenthesis that it would follow. */
  private static Span endOf(Span signature) {
    return new Span(signature.file(), signature.end() - 1, signature.end());
  }

  private static @Nullable Span spanOf(@Nullable TypeNode type) {
    return type == null ? null : type.span();
  }

  /** The function that a declaration is, or holds as its value. */
  private static @Nullable Routine routineOf(Node node) {
    Expression value =
        node instanceof Declaration.Variable it
            ? it.initializer()
            : node instanceof Member.Property it
                ? it.initializer()
                : node instanceof Linkage.ExportValue it ? it.value() : null;
    return value == null ? Routine.of(node) : Routine.inside(value);
  }

  /** A variable names what is inside it only where that is a function or an object. */
  private static @Nullable String nameOf(Node node) {
    if (node instanceof Member.Property it) {
      return textOf(it.name());
    } else if (node instanceof Member.Method it) {
      return textOf(it.name());
    } else if (node instanceof Member.Constructor) {
      return "constructor";
    } else if (node instanceof Linkage.ExportValue) {
      return "default";
    } else if (node instanceof Declaration.Variable it) {
      boolean names =
          routineOf(it) != null
              || it.initializer() instanceof Expression.ObjectLiteral
              || it.type() instanceof TypeNode.Members;
      return names && it.binding() instanceof Binding.Identifier own ? own.name() : null;
    } else if (node instanceof Declaration it && !(it instanceof Declaration.Variables)) {
      Name name = Binder.nameOf(it);
      return name != null
          ? name.text()
          : it.modifiers().has(Modifiers.Keyword.DEFAULT) ? "default" : null;
    }
    return null;
  }

  private static String textOf(PropertyName name) {
    return name instanceof PropertyName.Text it ? it.text() : name.span().text();
  }

  private static String within(String owner, String name) {
    return owner.isEmpty() ? name : owner + "." + name;
  }
}
