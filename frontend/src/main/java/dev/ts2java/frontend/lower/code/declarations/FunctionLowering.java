package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.statements.Comments;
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

  public boolean isOfModule(Symbol symbol) {
    if (symbol.isBuiltIn()) {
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
        docOf(statement.modifiers(), gap));
  }

  /** Its JSDoc, or else the plain comments before it. */
  static Doc docOf(Modifiers modifiers, Span gap) {
    return modifiers.doc() != null
        ? CodeTypes.doc(modifiers.doc())
        : new Doc(String.join("\n", Comments.linesIn(gap)), List.of());
  }

  public Function lower(Routine routine, int id, String name, Set<Function.Trait> given, Doc doc) {
    String fault =
        id >= 0 || code.parentOf(routine.node()) instanceof Declaration.ClassDeclaration
            ? code.porting.faultIn(routine.node().span())
            : null;
    Variable self = id >= 0 ? code.receivers.declare(routine) : null;
    // A function expression returns what its target wants, and has no result type of its own.
    boolean declared =
        id >= 0
            || (routine.node() instanceof Member
                && !(code.parentOf(routine.node()) instanceof Expression.Entry));
    GuardContracts contracts = new GuardContracts(code, routine);
    Function.Contract contract =
        declared && fault == null && self == null ? contracts.find() : null;
    List<Stmt> body = new ArrayList<>();
    List<Function.Parameter> parameters =
        routine.parameters().stream()
            .map(it -> parameter(it, fault == null ? body : null))
            .toList();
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
    boolean never = code.types.resolve(result) == Type.Intrinsic.NEVER;
    if (never || routine.async() || routine.generator()) {
      traits.add(
          never
              ? Function.Trait.NEVER_RETURNS
              : routine.generator() ? Function.Trait.GENERATOR : Function.Trait.ASYNC);
    }
    TypeUse returned =
        (declared && !never && !routine.is(Member.Role.SETTER))
                || routine.async()
                || routine.generator()
            ? code.expressionTypes.result(
                result,
                (declared ? name : code.expressionTypes.hintFor(routine.node())) + " result",
                routine.signature())
            : null;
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
