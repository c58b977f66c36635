package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.schema.DecoratedClass;
import dev.ts2java.frontend.schema.DecoratedProperty;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.read.DecoratedClassReader;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A record has no code of the author's, so each method and getter of a decorated class becomes a
 * function of its module that takes the record first.
 */
final class DecoratedMethods {
  private static final String SELF = "self";

  private final Expansion expansion;
  private final Map<Symbol, Map<String, Name>> functions = new HashMap<>();

  DecoratedMethods(Expansion expansion) {
    this.expansion = expansion;
  }

  /** The function of each method. An heir that overrides one has its own of all, which call it. */
  Map<String, Name> namesOf(DecoratedClass type) {
    Map<String, Name> known = functions.get(type.symbol());
    if (known != null) {
      return known;
    }
    DecoratedClass parent = type.parent();
    Map<String, Name> names = new LinkedHashMap<>(parent == null ? Map.of() : namesOf(parent));
    ownOf(type)
        .forEach(
            name -> {
              Span place = Objects.requireNonNull(type.methods().get(name)).name().span();
              names.put(
                  name,
                  expansion.additions.valueName(place, name, name + "Of" + type.symbol().name()));
            });
    functions.put(type.symbol(), names);
    return names;
  }

  private List<String> ownOf(DecoratedClass type) {
    return type.methods().entrySet().stream()
        .filter(it -> !expansion.typesOnly)
        .filter(
            it ->
                type.node().span().contains(it.getValue().span())
                    || (overrides(type) && !isStatic(it.getValue())))
        .map(Map.Entry::getKey)
        .toList();
  }

  void add(DecoratedClass type) {
    Map<String, Name> names = namesOf(type);
    List<String> moved = ownOf(type);
    moved.forEach(name -> add(type, name, Objects.requireNonNull(names.get(name)), names));
    if (!moved.isEmpty()) {
      expansion.diagnostics.report(
          Problem.METHODS_MOVED.at(
              DecoratedClasses.placeOf(type), type.symbol().name(), String.join(", ", moved)));
    }
    for (Member member : expansion.typesOnly ? List.<Member>of() : type.node().members()) {
      if (member instanceof Member.StaticBlock
          || (member instanceof Member.Property it && !DecoratedClassReader.isData(it))
          || (member instanceof Member.Method it
              && it.body() != null
              && it.role() != Member.Role.SETTER
              && !type.methods().containsValue(it))) {
        expansion.diagnostics.report(
            Problem.MEMBER_LEFT_OUT.at(member.span(), type.symbol().name()));
      }
    }
  }

  static boolean overrides(DecoratedClass type) {
    DecoratedClass parent = type.parent();
    return parent != null && !type.methods().entrySet().containsAll(parent.methods().entrySet());
  }

  /** Refuses the use of a member, and gives what stands in for it. */
  static Expression refused(Expansion expansion, Span span) {
    expansion.refuse(
        new SchemaRefusal(
            span,
            "This use of "
                + SchemaRefusal.quoted(span)
                + ", which the record of a decorated class does not have,",
            "Write a function that takes the object, or pass --types-only --schemas to leave all code out."));
    return Syntax.call(span, Syntax.name(span, SyntheticNames.provided("refused")), List.of());
  }

  private static boolean isStatic(Member.Method method) {
    return method.modifiers().has(Modifiers.Keyword.STATIC);
  }

  private void add(DecoratedClass type, String name, Name function, Map<String, Name> names) {
    Member.Method method = Objects.requireNonNull(type.methods().get(name));
    Span span = method.span();
    Signature written = (Signature) new CodeRewriter(expansion).code(method.signature());
    List<Signature.Parameter> parameters = new ArrayList<>(written.parameters());
    List<TypeParameter> variables = new ArrayList<>(written.typeParameters());
    if (!isStatic(method)) {
      List<TypeParameter> own = type.node().typeParameters();
      variables.addAll(0, own);
      TypeNode self =
          Syntax.reference(
              span,
              expansion.additions.keyOf(type.symbol()),
              own.stream()
                  .map(it -> Syntax.reference(span, it.name().text()))
                  .toArray(TypeNode[]::new));
      parameters.add(0, Syntax.parameter(span, SELF, self));
    }
    Node body = new CodeRewriter(expansion).code(Objects.requireNonNull(method.body()));
    Modifiers modifiers =
        Syntax.synthetic(
            !method.modifiers().has(Modifiers.Keyword.PRIVATE)
                && !method.modifiers().has(Modifiers.Keyword.PROTECTED),
            method.modifiers().doc());
    expansion.additions.add(
        (Statement)
            Rewriter.copy(
                new Declaration.FunctionDeclaration(
                    span,
                    method.modifiers().has(Modifiers.Keyword.ASYNC)
                        ? modifiers.with(Modifiers.Keyword.ASYNC)
                        : modifiers,
                    function,
                    method.generator(),
                    new Signature(span, variables, parameters, written.result()),
                    (Statement.Block) withSelf(body, type, names, isStatic(method)))));
  }

  private Node withSelf(Node node, DecoratedClass type, Map<String, Name> names, boolean isStatic) {
    Span span = node.span();
    Node used = node instanceof Expression.Call it ? it.callee() : node;
    String name =
        used instanceof Expression.Access it && it.object() instanceof Expression.This
            ? it.name().text()
            : "";
    Name function = names.get(name);
    Member.Method method = type.methods().get(name);
    if (function != null
        && method != null
        && (method.role() == Member.Role.GETTER) == (used == node)) {
      List<Expression> arguments =
          new ArrayList<>(isStatic ? List.of() : List.of(Syntax.name(span, SELF)));
      if (node instanceof Expression.Call call) {
        call.arguments()
            .forEach(it -> arguments.add((Expression) withSelf(it, type, names, isStatic)));
      }
      return Syntax.call(span, Syntax.name(span, Additions.keyOf(function)), arguments);
    } else if (node instanceof Expression.Super
        || (node instanceof Expression.This && isStatic)
        || (used == node && !name.isEmpty() && !isHeld(type, name))) {
      return refused(expansion, span);
    } else if (node instanceof Expression.This) {
      return Syntax.name(span, SELF);
    }
    return Routine.of(node) != null && !(node instanceof Expression.Arrow)
        ? node
        : Rewriter.withParts(node, it -> withSelf(it, type, names, isStatic));
  }

  private static boolean isHeld(DecoratedClass type, String name) {
    DecoratedProperty property = type.properties().get(name);
    return property != null && type.holds(property);
  }
}
