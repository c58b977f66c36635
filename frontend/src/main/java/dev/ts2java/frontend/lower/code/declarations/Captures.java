package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Property;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Passes a class inside a function the variables that it uses of that function. They are the first
 * parameters of its constructor, and its methods read them from private fields.
 */
final class Captures {
  private final CodeLowering code;
  private final Declaration.ClassDeclaration node;
  private final Set<Symbol> symbols = new LinkedHashSet<>();
  private final Set<Symbol> classes = new HashSet<>();

  Captures(CodeLowering code, Declaration.ClassDeclaration node) {
    this.code = code;
    this.node = node;
    if (!code.isAtTop(node)) {
      Symbol own = code.outline(node).symbolOf(node);
      classes.add(own);
      if (code.closures.has(node)) {
        symbols.add(own);
      }
      collect(node, node);
    }
  }

  /** Whether a member of a class inside a function names a value of that function. */
  static boolean areUsedBy(Member member, Declaration.ClassDeclaration owner, CodeLowering code) {
    Symbol own = code.outline(owner).symbolOf(owner);
    return Nodes.contains(
        member,
        it -> {
          Symbol used =
              it instanceof Expression.Identifier name ? code.typings.symbolOf(name) : null;
          return used != null && used != own && isOfOuterFunction(used, owner, code);
        },
        any -> true);
  }

  private Variable variableOf(Symbol symbol) {
    return code.closures.has(symbol) ? code.closures.variableOf(symbol) : code.locals.of(symbol);
  }

  /** A class also needs what the local classes that it makes or extends do. */
  private void collect(Node part, Declaration.ClassDeclaration owner) {
    if (part instanceof Member member
        && code.parentOf(member) == owner
        && ClassClosures.isStatic(member)
        && code.closures.has(owner)) {
      return;
    }
    Symbol used = part instanceof Expression.Identifier it ? code.typings.symbolOf(it) : null;
    if (used != null
        && isOfOuterFunction(used, node, code)
        && !isIn(Objects.requireNonNull(used.place()), owner)) {
      if (used.variable() != null || used.is(Declaration.FunctionDeclaration.class)) {
        symbols.add(used);
      } else if (classes.add(used)) {
        if (code.closures.has(used)) {
          symbols.add(used);
        }
        used.declarations(Declaration.ClassDeclaration.class)
            .forEach(it -> collect(it.node(), it.node()));
      }
    }
    Children.of(part).forEach(it -> collect(it, owner));
  }

  private static boolean isOfOuterFunction(
      Symbol used, Declaration.ClassDeclaration node, CodeLowering code) {
    Span place = used.place();
    Node outermost =
        code.outline(node).around(node, it -> code.isAtTop(it) && it instanceof Statement);
    return place != null
        && outermost != null
        && isIn(place, outermost)
        && !isIn(place, node)
        && !code.functions.isOfModule(used);
  }

  private static boolean isIn(Span place, Node outer) {
    return place.file() == outer.span().file()
        && place.start() >= outer.span().start()
        && place.end() <= outer.span().end();
  }

  boolean isEmpty() {
    return symbols.isEmpty();
  }

  /** What {@code new} and {@code super} pass before their own arguments. */
  List<Expr> arguments(Span span) {
    return symbols.stream().<Expr>map(it -> new Expr.Read(span, variableOf(it))).toList();
  }

  /** An object gets a copy of each variable, so that has to have its last value by then. */
  void requireFixed() {
    for (Symbol it : symbols) {
      if (variableOf(it).is(Variable.Trait.REASSIGNED)
          || Objects.requireNonNull(it.place()).start() >= node.span().end()) {
        throw Refusal.CAPTURED_VARIABLE.of(it.name());
      }
    }
  }

  /** Whether a base class does more with the object than assign its fields, while that is made. */
  boolean isCalledEarly() {
    for (Declaration.ClassDeclaration base = code.baseOf(node);
        base != null;
        base = code.baseOf(base)) {
      if (base.members().stream()
          .anyMatch(
              it ->
                  !(it instanceof Member.Method)
                      && Nodes.contains(it, this::mayCallMethod, any -> true))) {
        return true;
      }
    }
    return false;
  }

  private boolean mayCallMethod(Node part) {
    if (!(part instanceof Expression.This)) {
      return false;
    }
    Property member =
        code.parentOf(part) instanceof Expression.Access it ? code.typings.propertyOf(it) : null;
    return member == null || member.is(Property.Trait.BEHAVIOUR);
  }

  ClassCode addedTo(ClassCode plain) {
    if (isEmpty()) {
      return plain;
    }
    Span span = node.span();
    Map<Variable, Variable> parameters = new LinkedHashMap<>();
    symbols.stream()
        .map(this::variableOf)
        .forEach(
            it ->
                parameters.put(
                    it, code.locals.made(it.name(), it.type(), Variable.Trait.CAPTURED)));
    Set<Variable> kept = new HashSet<>();
    List<Function> methods =
        plain.methods().stream().map(it -> readingFields(it, parameters.keySet(), kept)).toList();
    if (!kept.isEmpty() && isCalledEarly()) {
      throw Refusal.CAPTURE_BEFORE_SUPER.of();
    }
    List<ClassCode.Field> fields = new ArrayList<>();
    List<Stmt> stores = new ArrayList<>();
    parameters.forEach(
        (outer, given) -> {
          if (kept.contains(outer)) {
            fields.add(
                new ClassCode.Field(
                    keyOf(outer),
                    outer.type(),
                    Set.of(Function.Trait.PRIVATE),
                    ClassCode.Writes.ONCE,
                    null,
                    Doc.NONE,
                    span));
            stores.add(ClassLowering.store(keyOf(outer), new Expr.Read(span, given)));
          }
        });
    fields.addAll(plain.fields());
    Function constructor =
        new Rewriter() {
          @Override
          public Variable variable(Variable it) {
            return parameters.getOrDefault(it, it);
          }
        }.function(plain.constructor());
    List<Stmt> body = new ArrayList<>(constructor.body());
    body.addAll(body.stream().map(Stmt::callsSuper).toList().indexOf(true) + 1, stores);
    return plain.with(
        fields,
        constructor
            .withBody(body)
            .withParameters(
                Stream.concat(
                        parameters.values().stream()
                            .map(it -> new Function.Parameter(it, false, false)),
                        constructor.parameters().stream())
                    .toList()),
        methods);
  }

  private Function readingFields(Function method, Set<Variable> captured, Set<Variable> kept) {
    return new Rewriter() {
      @Override
      public Expr expression(Expr part) {
        if (!(part instanceof Expr.Read it && captured.contains(it.variable()))) {
          return children(part);
        }
        kept.add(it.variable());
        return new Expr.Property(
            it.span(), new Expr.Self(it.span(), Expr.Self.Of.CLASS), keyOf(it.variable()));
      }
    }.function(method);
  }

  /** A private name, apart from those of the class and from that of any other variable. */
  private String keyOf(Variable variable) {
    boolean ambiguous =
        node.span().text().contains("#" + variable.name())
            || symbols.stream().filter(it -> it.name().equals(variable.name())).count() > 1;
    return "#"
        + variable.name()
        + (ambiguous
            ? " " + symbols.stream().map(this::variableOf).toList().indexOf(variable)
            : "");
  }
}
