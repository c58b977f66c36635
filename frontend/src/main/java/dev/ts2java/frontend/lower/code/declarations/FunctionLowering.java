package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.SourceComments;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.statements.Comments;
import dev.ts2java.frontend.lower.code.values.UntrustedTypes;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers functions; the defaults and patterns of their parameters become statements. */
public final class FunctionLowering {
  private final CodeLowering code;
  private final Map<Symbol, Integer> ids = new HashMap<>();
  private final Set<Span> readingArguments = new HashSet<>();
  private final Map<Span, Variable> lists = new HashMap<>();

  public FunctionLowering(CodeLowering code) {
    this.code = code;
  }

  /**
   * The function that a statement declares, by {@code function} or as a constant without a type.
   */
  public static @Nullable Routine declaredBy(Statement statement, CodeLowering code) {
    if (statement instanceof Declaration.Variables it
        && it.kind() == Declaration.VariableKind.CONST
        && it.variables().size() == 1
        && it.variables().get(0).type() == null) {
      Expression value = it.variables().get(0).initializer();
      return Routine.of(
          value instanceof Expression.FunctionExpression function ? function.function() : value);
    }
    return code.outline(statement).isAmbient(statement) ? null : Routine.of(statement);
  }

  public boolean isOfModule(@Nullable Symbol symbol) {
    if (symbol == null || symbol.isBuiltIn()) {
      return false;
    }
    Binding.Identifier name = symbol.variable();
    Node statement =
        name != null
            ? code.parentOf(code.outline(name).declarerOf(name))
            : symbol.declarations(Declaration.FunctionDeclaration.class).stream()
                .<Node>map(Symbol.Declared::node)
                .findFirst()
                .orElse(null);
    return statement instanceof Declaration it
        && (name == null || it instanceof Declaration.Variables)
        && code.isAtTop(it)
        && declaredBy(it, code) != null;
  }

  public int idOf(Symbol symbol) {
    return ids.computeIfAbsent(symbol, key -> ids.size());
  }

  /** Whether it is one of several signatures before the body, which alone is translated. */
  public static boolean isOverload(@Nullable Node node) {
    Routine routine = Routine.of(node);
    return routine != null
        && routine.body() == null
        && !(node instanceof Member it && it.modifiers().has(Modifiers.Keyword.ABSTRACT));
  }

  Function ofModule(Routine routine, Declaration statement, Span gap) {
    Node named =
        statement instanceof Declaration.Variables it ? it.variables().get(0).binding() : statement;
    Symbol symbol = code.outline(named).symbolOf(named);
    Set<Function.Trait> traits =
        EnumSet.of(
            Function.Trait.STATIC,
            code.exports.exports(symbol, statement)
                ? Function.Trait.PUBLIC
                : Function.Trait.STATIC);
    return lower(
        routine,
        idOf(symbol),
        symbol.name().equals("default") ? code.exports.defaultName(statement) : symbol.name(),
        traits,
        docOf(statement, statement.modifiers(), routine, gap));
  }

  /**
   * Its JSDoc, or else the plain comments before it, with all others that stand outside its block.
   * A comment above a parameter describes that.
   */
  static Doc docOf(Node node, Modifiers modifiers, @Nullable Routine routine, Span gap) {
    List<String> before = SourceComments.linesIn(gap, modifiers.doc());
    Doc own =
        modifiers.doc() != null
            ? CodeTypes.doc(modifiers.doc())
            : new Doc(String.join("\n", before), List.of());
    List<String> notes = new ArrayList<>(modifiers.doc() != null ? before : List.of());
    List<Doc.Tag> tags = new ArrayList<>(own.tags());
    for (Span inner : Comments.gapsIn(node)) {
      String name = routine == null ? null : parameterAfter(inner, routine);
      if (name == null) {
        notes.addAll(Comments.placed(inner, node.span()));
      } else {
        tags.add(
            new Doc.Tag("param", name + " " + String.join("\n", SourceComments.linesIn(inner))));
      }
    }
    notes.addAll(SourceComments.linesIn(SourceComments.after(node.span())));
    return new Doc(own.text(), tags, notes);
  }

  private static @Nullable String parameterAfter(Span gap, Routine routine) {
    for (Signature.Parameter it : routine.parameters()) {
      if (it.span().start() == gap.end()
          && it.binding() instanceof Binding.Identifier name
          && !gap.text().matches("(?s),\\h*/.*\\n.*")) {
        return name.name();
      }
    }
    return null;
  }

  public Function lower(Routine routine, int id, String name, Set<Function.Trait> given, Doc doc) {
    String fault =
        id >= 0 || code.parentOf(routine.node()) instanceof Declaration.ClassDeclaration
            ? faultIn(routine.node())
            : null;
    Variable receiver = code.receivers.declare(routine);
    Variable arguments = fault == null ? declareArguments(routine) : null;
    // The runtime calls a function with a 'this' past its adapters, which would drop arguments.
    Variable self =
        receiver == null && arguments != null && id < 0 && hasOnlyItsOwnType(routine)
            ? code.locals.made("self", TypeUse.ANY)
            : receiver;
    // A function expression returns what its target wants, and has no result type of its own.
    boolean declared =
        id >= 0
            || (routine.node() instanceof Member
                && !(code.parentOf(routine.node()) instanceof Expression.Entry));
    GuardContracts contracts = new GuardContracts(code, routine);
    Function.Contract contract =
        declared && fault == null && self == null && arguments == null ? contracts.find() : null;
    List<Stmt> body = new ArrayList<>();
    List<Function.Parameter> parameters =
        routine.parameters().stream()
            .map(it -> parameter(it, fault == null ? body : null))
            .toList();
    if (arguments != null) {
      body.addAll(0, takenFrom(arguments, parameters, routine.signature().span()));
      parameters = List.of(new Function.Parameter(arguments, false, true));
    }
    if (fault != null) {
      body.addAll(throwing(routine, fault));
    } else if (contract != null && contract.proof() == Function.Proof.ASSERTS_PRESENCE) {
      body.add(contracts.requirement(parameters.get(contract.position()).variable()));
    } else if (routine.body() instanceof Expression it) {
      body.addAll(
          code.awaits.around(
              () -> List.of(new Stmt.Return(it.span(), code.expressions.lower(it)))));
    } else {
      body.addAll(code.hoisting.vars(routine.body() == null ? List.of() : List.of(routine.body())));
      body.addAll(code.statements.body((Statement) routine.body()));
    }
    Type result =
        routine.node() instanceof Member.Constructor
            ? Type.Intrinsic.VOID
            : code.typings.resultOf(routine);
    Set<Function.Trait> traits = new HashSet<>(given);
    if (self != null) {
      traits.add(Function.Trait.TAKES_THIS);
    }
    boolean never = code.types.resolve(result) == Type.Intrinsic.NEVER;
    if (never || routine.async() || routine.generator()) {
      traits.add(
          never
              ? Function.Trait.NEVER_RETURNS
              : routine.generator() ? Function.Trait.GENERATOR : Function.Trait.ASYNC);
    }
    TypeUse returned =
        declared && name.equals(Function.ITERATOR)
            ? code.expressionTypes.iterator(result, "item", routine.signature())
            : (declared && !never && !routine.is(Member.Role.SETTER))
                    || routine.async()
                    || routine.generator()
                ? code.expressionTypes.result(
                    result,
                    (declared ? name : code.expressionTypes.hintFor(routine.node())) + " result",
                    routine.signature())
                : null;
    if (returned != null && UntrustedTypes.hasResultOf(routine, code)) {
      returned = TypeUse.ANY;
    } else if (returned != null && code.missing.isResultOf(routine.signature())) {
      returned = returned.optionalIf(!returned.equals(TypeUse.ANY));
    }
    return new Function(
        id,
        name,
        code.expressionTypes.variables(routine.signature().typeParameters(), routine.node()),
        Stream.concat(
                Stream.ofNullable(self).map(it -> new Function.Parameter(it, false, false)),
                parameters.stream())
            .toList(),
        returned,
        contract,
        body,
        traits,
        doc,
        routine.node().span());
  }

  private boolean hasOnlyItsOwnType(Routine routine) {
    Node user =
        code.parentOf(routine.node()) instanceof Expression.FunctionExpression function
            ? code.outline(function).userOf(function)
            : null;
    return user instanceof Expression.Cast
        || (user instanceof Expression.Binary assignment && assignment.operator().equals("="))
        || (user instanceof Declaration.Variable it && it.type() == null);
  }

  private @Nullable String faultIn(Node function) {
    String fault = code.porting.faultIn(function.span());
    return fault != null ? fault : code.excuses.ofUncalled(function);
  }

  /** A function that reads {@code arguments} takes one list, since it can tell how many it got. */
  private @Nullable Variable declareArguments(Routine routine) {
    if (!readingArguments.contains(routine.node().span())) {
      return null;
    }
    Variable all = code.locals.made("arguments", DataTypes.listOf(TypeUse.ANY));
    lists.put(routine.node().span(), all);
    return all;
  }

  /** The list that {@code arguments} stands for at a place; null outside a function. */
  public @Nullable Variable argumentsAt(Expression use) {
    Node owner = code.receivers.ownerOf(use);
    return owner == null ? null : lists.get(owner.span());
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    if (node instanceof Expression.Identifier it
        && it.name().equals("arguments")
        && code.typings.symbolOf(it) == null) {
      Stream.ofNullable(code.receivers.ownerOf(it))
          .forEach(each -> readingArguments.add(each.span()));
    }
  }

  private static List<Stmt> takenFrom(Variable all, List<Function.Parameter> named, Span span) {
    List<Stmt> statements = new ArrayList<>();
    for (Function.Parameter it : named) {
      Expr list = new Expr.Read(span, all);
      Expr position = new Expr.Constant(span, (double) statements.size(), null);
      statements.add(
          new Stmt.Declare(
              span,
              it.variable(),
              it.rest()
                  ? new Expr.Call(
                      span,
                      new Expr.Property(span, list, "slice"),
                      List.of(),
                      List.of(position),
                      null)
                  : new Expr.Index(span, list, position, true)));
    }
    return statements;
  }

  private Function.Parameter parameter(Signature.Parameter node, @Nullable List<Stmt> prologue) {
    Binding binding = node.binding();
    Expression fallback = node.initializer();
    Variable variable =
        binding instanceof Binding.Identifier it
            ? code.locals.of(it)
            : code.patterns.holderFor(binding, null);
    Variable passed = variable;
    if (prologue == null) {
      return new Function.Parameter(
          code.locals.made(variable.name(), variable.type().optionalIf(fallback != null)),
          node.optional() || fallback != null,
          node.rest());
    } else if (fallback != null) {
      passed =
          code.locals.made(
              "given " + variable.name(),
              binding instanceof Binding.Identifier it
                      && variable.type().type() instanceof DataType.Variable
                  ? code.expressionTypes.use(code.typings.startingTypeOf(it), true, it.name(), it)
                  : variable.type().optionalIf(true));
      prologue.add(
          new Stmt.Declare(
              node.span(),
              variable,
              new Expr.Default(
                  node.span(),
                  new Expr.Read(node.span(), passed),
                  code.expressions.lower(fallback))));
    }
    prologue.addAll(code.patterns.parts(binding, new Expr.Read(node.span(), variable)));
    return new Function.Parameter(passed, node.optional() || fallback != null, node.rest());
  }

  /**
   * The body of a function that is not translated. Java still wants a constructor's call of {@code
   * super}.
   */
  private static List<Stmt> throwing(Routine routine, String fault) {
    Span span = routine.node().span();
    Expr refused = Expr.refused(span, fault);
    List<Stmt> body = new ArrayList<>();
    for (Node it : routine.body() == null ? List.<Node>of() : Children.of(routine.body())) {
      if (it instanceof Statement.Evaluate each
          && each.expression() instanceof Expression.Call call
          && call.callee() instanceof Expression.Super) {
        body.add(
            new Stmt.Evaluate(
                span,
                new Expr.Call(
                    span,
                    new Expr.Self(span, Expr.Self.Of.BASE),
                    List.of(),
                    Collections.nCopies(call.arguments().size(), refused),
                    null)));
      }
    }
    body.add(new Stmt.Evaluate(span, refused));
    return body;
  }
}
