package dev.ts2java.frontend.lower.code.variables;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.SourceComments;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.FunctionLowering;
import dev.ts2java.frontend.lower.code.statements.Comments;
import dev.ts2java.frontend.lower.code.statements.LoopLowering;
import dev.ts2java.frontend.lower.code.values.CheckedCasts;
import dev.ts2java.frontend.lower.code.values.UntrustedTypes;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the IR's variables, from how the program uses each. */
public final class VariableTable {
  private static final Set<String> INDIFFERENT_OPERATORS =
      Set.of("??", "||", "==", "!=", "??=", "||=");

  private final CodeLowering code;
  private final Map<Symbol, List<Expression.Identifier>> uses = new HashMap<>();
  private final Map<Symbol, Variable> variables = new HashMap<>();
  private final Map<Span, Variable> defaults = new HashMap<>();
  private int count;

  public VariableTable(CodeLowering code) {
    this.code = code;
  }

  public void note(Node node) {
    Symbol symbol = node instanceof Expression.Identifier it ? code.typings.symbolOf(it) : null;
    if (symbol != null
        && (code.typings.has((Expression) node)
            || code.outline(node).writerOf(node) != null
            || code.parentOf(node) instanceof Declaration)) {
      uses.computeIfAbsent(symbol, key -> new ArrayList<>()).add((Expression.Identifier) node);
    }
  }

  public List<Expression.Identifier> usesOf(Symbol symbol) {
    return uses.getOrDefault(symbol, List.of());
  }

  /** A variable that the source does not have. */
  public Variable made(String name, TypeUse type, Variable.Trait... traits) {
    return new Variable(count++, name, type, Set.of(traits), Doc.NONE);
  }

  /** From now on, a name stands for another variable than it would. */
  public Variable replace(Binding.Identifier name, Variable variable) {
    variables.put(code.outline(name).symbolOf(name), variable);
    return variable;
  }

  public Variable of(Binding.Identifier name) {
    return of(code.outline(name).symbolOf(name));
  }

  /** The constant for a module's default export that has no name. */
  public Variable ofDefault(Linkage.ExportValue node) {
    String name = code.exports.defaultName(node);
    return defaults.computeIfAbsent(
        node.span(),
        key ->
            made(
                name,
                code.expressionTypes.use(code.typeOf(node.value()), name, node),
                Variable.Trait.STATIC,
                Variable.Trait.EXPORTED,
                Variable.Trait.CAPTURED));
  }

  /** A variable, or a function inside another. */
  public Variable of(Symbol symbol) {
    Variable variable = variables.get(symbol);
    if (variable == null) {
      Binding.Identifier name = symbol.variable();
      Node declaration = name != null ? name : symbol.declarations().get(0).node();
      if (symbol.declarations().stream()
                  .filter(
                      it ->
                          !(it.node() instanceof Declaration.TypeAlias
                              || it.node() instanceof Declaration.Interface
                              || FunctionLowering.isOverload(it.node())))
                  .count()
              > 1
          && !code.hoisting.isVar(symbol)) {
        throw Refusal.DECLARED_TWICE.of();
      }
      TypeUse type =
          name != null
              ? typeOf(symbol, name)
              : code.expressionTypes.use(
                  code.types.values.typeOf(symbol), symbol.name(), declaration);
      Node statement = name == null ? null : code.parentOf(code.outline(name).declarerOf(name));
      variable =
          new Variable(
              count++,
              symbol.name(),
              type,
              traitsOf(symbol, declaration),
              statement instanceof Declaration.Variables it ? docOf(it, name) : Doc.NONE);
      variables.put(symbol, variable);
    }
    return variable;
  }

  /**
   * A collection of {@code any}, as from {@code new Map()}, is the one that its function returns.
   */
  private Type asReturned(Symbol symbol, Type type) {
    if (!(code.types.resolve(type) instanceof Structured.Instance own)
        || !own.symbol().isBuiltIn()
        || own.arguments().isEmpty()
        || !own.arguments().stream().allMatch(it -> it == Type.Intrinsic.ANY)) {
      return type;
    }
    return usesOf(symbol).stream()
        .filter(it -> code.outline(it).userOf(it) instanceof Statement.Return)
        .flatMap(it -> code.types.members(code.typings.expectedOf(it)).stream())
        .filter(it -> it instanceof Structured.Instance wanted && wanted.symbol() == own.symbol())
        .findFirst()
        .orElse(type);
  }

  /** A generic copy that keys are deleted from no longer fits the class of its original. */
  private boolean losesKeys(Symbol symbol, Declaration.Variable variable, Type type) {
    Expression value = variable.initializer();
    while (value instanceof Expression.Cast it) {
      value = it.operand();
    }
    return value instanceof Expression.ObjectLiteral
        && (code.types.isGeneric(type) || code.types.resolve(type) == Type.Intrinsic.ANY)
        && usesOf(symbol).stream()
            .map(it -> code.outline(it).userOf(it))
            .map(it -> it instanceof Expression.Cast cast ? code.outline(it).userOf(cast) : it)
            .anyMatch(it -> it != null && Forms.operandOf("delete", code.parentOf(it)) != null);
  }

  private TypeUse typeOf(Symbol symbol, Binding.Identifier name) {
    Node declarer = code.outline(name).declarerOf(name);
    if (code.parentOf(name) instanceof Statement.Catch) {
      return TypeUse.of(DataType.Scalar.ERROR);
    }
    if (code.parentOf(name) instanceof Signature.Parameter it && UntrustedTypes.has(it, code)) {
      return TypeUse.ANY;
    }
    Type type = code.typings.startingTypeOf(name);
    if (declarer instanceof Declaration.Variable it && code.typings.evolves(it)) {
      type = evolved(symbol, it);
    } else if (declarer instanceof Declaration.Variable it && it.binding() == name) {
      if (losesKeys(symbol, it, type)) {
        return TypeUse.of(new DataType.Dictionary(DataType.Scalar.STRING, TypeUse.ANY));
      }
      type = it.initializer() instanceof Expression.New ? asReturned(symbol, type) : type;
      List<Type> kept = CheckedCasts.nothingsKeptBy(it, code);
      if (!kept.isEmpty()) {
        type = code.types.unions.of(Stream.concat(Stream.of(type), kept.stream()).toList());
      }
    }
    if (declarer instanceof Declaration.Variable it
        && it.initializer() instanceof Expression.Cast cast
        && CheckedCasts.isUnused(cast, code)) {
      return TypeUse.ANY;
    }
    if (code.parentOf(name) instanceof Binding.Element
        && declarer instanceof Declaration.Variable
        && !code.isAtTop(Objects.requireNonNull(code.parentOf(declarer)))
        && !usesOf(symbol).isEmpty()
        && usesOf(symbol).stream().allMatch(this::isStoredAsAnything)) {
      // Its type may come from an untrue cast, and nothing depends on it.
      return TypeUse.ANY;
    }
    TypeUse use =
        code.captureGroups.typeOf(
            name,
            code.numberArrays.typeOf(symbol, code.expressionTypes.use(type, name.name(), name)));
    if (declarer instanceof Signature.Parameter it
        && it.rest()
        && it.binding() == name
        && !(use.type() instanceof DataType.ListOf)) {
      // A generic or a tuple says which arguments there may be, and they come as a list all the
      // same.
      return TypeUse.of(
          new DataType.ListOf(
              code.expressionTypes.use(
                  code.types.isGeneric(type) ? Type.Intrinsic.ANY : code.types.tuples.itemOf(type),
                  name.name(),
                  name),
              0));
    }
    boolean fromIndex =
        declarer instanceof Declaration.Variable it
            && it.binding() == name
            && (it.initializer() instanceof Expression.Element
                || code.missing.mayGiveOne(it.initializer()));
    Node element = code.parentOf(name);
    boolean fromPattern =
        element instanceof Binding.Element it
            && !it.rest()
            && it.initializer() == null
            && code.parentOf(it) instanceof Binding.ArrayPattern pattern
            && code.types.resolve(code.typings.typeOfPattern(pattern)) instanceof Type.Array;
    return use.optionalIf(
        ((fromIndex || fromPattern || isAssignedElement(symbol, declarer))
                && usesOf(symbol).stream().anyMatch(code.contexts::isTested))
            || (declarer instanceof Signature.Parameter it && code.missing.isTakenBy(it)));
  }

  /**
   * Whether a local variable is given an element later on: a character, as in a scanner's loop, or
   * any other that the code then asks for undefined.
   */
  private boolean isAssignedElement(Symbol symbol, Node declarer) {
    return declarer instanceof Declaration.Variable
        && !code.isAtTop(Objects.requireNonNull(code.parentOf(declarer)))
        && usesOf(symbol).stream()
            .anyMatch(
                use ->
                    code.outline(use).writerOf(use) instanceof Expression.Binary it
                        && it.operator().equals("=")
                        && ((it.right() instanceof Expression.Element element
                                && (code.types.resolve(code.typeOf(element.object()))
                                        == Type.Intrinsic.STRING
                                    || code.contexts.asksForNothing(it)
                                    || usesOf(symbol).stream().anyMatch(this::asksForElement)))
                            || code.missing.mayGiveOne(it.right())));
  }

  /** The truth of a number says nothing about its being there. */
  private boolean asksForElement(Expression use) {
    return code.typings.has(use)
        && code.contexts.asksForNothing(use)
        && !(code.contexts.isCondition(use)
            && code.types.resolve(code.typeOf(use)) == Type.Intrinsic.NUMBER);
  }

  private boolean isStoredAsAnything(Expression use) {
    return code.parentOf(use) instanceof Expression.Binary it
        && it.operator().equals("=")
        && it.right() == use
        && code.typings.of(it.left()).nothing().contains(Typings.Nothing.ANY);
  }

  /** A variable without a type holds whatever is assigned to it. */
  private Type evolved(Symbol symbol, Declaration.Variable variable) {
    List<Type> all = new ArrayList<>();
    for (Expression.Identifier use : usesOf(symbol)) {
      all.add(
          code.outline(use).writerOf(use) instanceof Expression.Binary it && it.left() == use
              ? code.typeOf(it)
              : code.typeOf(use));
    }
    if (variable.initializer() instanceof Expression.Null) {
      all.add(Type.Intrinsic.NULL);
    }
    all.removeIf(code.expressionTypes::isOpen);
    return all.isEmpty()
        ? code.typings.startingTypeOf((Binding.Identifier) variable.binding())
        : code.types.bestUnion.of(all.stream().map(code.types.widening::forMutable).toList());
  }

  private Set<Variable.Trait> traitsOf(Symbol symbol, Node name) {
    Outline outline = code.outline(name);
    Node home = outline.containerOf(name);
    Node declarer = name instanceof Binding ? outline.declarerOf(name) : name;
    Set<Variable.Trait> traits = EnumSet.noneOf(Variable.Trait.class);
    if (outline.parentOf(declarer) instanceof Declaration.Variables statement
        && (code.isAtTop(statement)
            || (statement.kind() == Declaration.VariableKind.VAR && home == null))) {
      traits.addAll(code.exports.traitsOf(symbol, statement));
    }
    for (Expression.Identifier use : usesOf(symbol)) {
      if (isWritten(use)) {
        traits.add(Variable.Trait.REASSIGNED);
      }
      if (code.outline(use).containerOf(use) != home) {
        traits.add(Variable.Trait.CAPTURED);
      }
    }
    if (declarer instanceof Signature.Parameter && usesOf(symbol).isEmpty()) {
      traits.add(Variable.Trait.UNUSED);
    }
    Routine routine = declarer instanceof Signature.Parameter ? Routine.of(home) : null;
    if (outlivesAwait(symbol, declarer)
        || (routine != null
            && ((routine.async() && !code.porting.blocking()) || routine.generator()))) {
      traits.add(Variable.Trait.CAPTURED);
    }
    if (code.hoisting.isVar(symbol)
        || (!traits.contains(Variable.Trait.STATIC) && code.hoisting.isEarly(symbol))) {
      traits.add(Variable.Trait.REASSIGNED);
    }
    if (!traits.contains(Variable.Trait.EXPORTED)
        && usesOf(symbol).stream().allMatch(this::isIndifferent)
        && !isStoredOrDefaulted(declarer)) {
      traits.add(Variable.Trait.INDIFFERENT);
    }
    boolean isOwn =
        (declarer instanceof Declaration.Variable it
                ? it.binding() == name
                : declarer instanceof Signature.Parameter parameter
                    && parameter.binding() == name
                    && parameter.initializer() == null)
            && !code.hoisting.isVar(symbol)
            && !traits.contains(Variable.Trait.EXPORTED)
            && !(traits.contains(Variable.Trait.REASSIGNED)
                && (traits.contains(Variable.Trait.CAPTURED)
                    || traits.contains(Variable.Trait.STATIC)));
    if (isOwn && code.integers.has(symbol)) {
      traits.add(Variable.Trait.WHOLE);
    }

    if (isCounter(symbol, declarer)) {
      traits.add(Variable.Trait.COUNTER);
    }
    if (!traits.contains(Variable.Trait.REASSIGNED)
        && declarer instanceof Declaration.Variable it
        && (it.type() == null || it.binding() != name)) {
      traits.add(Variable.Trait.INFERRED);
    }
    return traits;
  }

  /** Whether a statement between its declaration and a use, or around a use, waits. */
  private boolean outlivesAwait(Symbol symbol, Node declarer) {
    Node scope =
        code.outline(declarer)
            .around(
                declarer,
                it ->
                    it instanceof Statement.Block
                        || it instanceof Statement.For
                        || it instanceof Statement.Switch
                        || Outline.isContainer(it));
    Routine routine = Routine.of(scope);
    Node body = routine == null ? scope : routine.body();
    List<? extends Node> parts =
        body == null ? code.outline(declarer).tree().statements() : Children.of(body);
    int last = usesOf(symbol).stream().mapToInt(it -> it.span().start()).max().orElse(0);
    return (body instanceof Statement.For && code.awaits.in(body))
        || parts.stream()
            .anyMatch(
                it ->
                    code.awaits.in(it)
                        && it.span().end() > declarer.span().end() + 1
                        && it.span().start() <= last);
  }

  private static boolean isStoredOrDefaulted(Node declarer) {
    return declarer instanceof Signature.Parameter it
        && (it.initializer() != null || !it.modifiers().keywords().isEmpty());
  }

  /** Whether a use does the same for null as for undefined. */
  private boolean isIndifferent(Expression.Identifier use) {
    Node user = code.outline(use).userOf(use);
    return (user instanceof Expression.Binary it && it.operator().equals("=") && it.left() == use)
        || !code.typings.has(use)
        || code.typings.of(use).nothing().isEmpty()
        || code.contexts.isCondition(use)
        || user instanceof Expression.NonNull
        || (user != null
            && Forms.isOptionalLink(user)
            && Forms.receiverOf((Expression) user) == use)
        || (user instanceof Expression.Binary it
            && it.left() == use
            && INDIFFERENT_OPERATORS.contains(it.operator()));
  }

  /** Whether only the step of the loop that declares it assigns to it. */
  /** A cast around it, as in {@code (x as any) = 1}, hides the write only from the checker. */
  private boolean isWritten(Expression use) {
    return code.outline(use).writerOf(use) != null
        || (code.outline(use).userOf(use) instanceof Expression.Cast cast && isWritten(cast));
  }

  /** Of a module's variables, the first of a statement has its plain comments. */
  private Doc docOf(Declaration.Variables statement, Binding.@Nullable Identifier name) {
    Span doc = statement.modifiers().doc();
    Span span = statement.span();
    if (!code.isAtTop(statement)
        || Binder.namesIn(statement.variables().get(0).binding())
            .limit(1)
            .noneMatch(it -> it.equals(name))) {
      return CodeTypes.doc(doc);
    }
    return CodeTypes.doc(doc)
        .withNotes(SourceComments.above(span.file(), span.start(), doc))
        .withNotes(Comments.linesOf(statement));
  }

  private boolean isCounter(Symbol symbol, Node declarer) {
    Node statement = code.parentOf(declarer);
    return statement != null
        && code.parentOf(statement) instanceof Statement.For loop
        && loop.step() != null
        && !code.hoisting.isVar(symbol)
        && usesOf(symbol).stream()
            .map(it -> code.outline(it).writerOf(it))
            .filter(Objects::nonNull)
            .allMatch(it -> it.span().equals(loop.step().span()));
  }

  /** The innermost loop that repeats a use without declaring its variable anew. */
  @Nullable Node loopAround(Node use, Symbol symbol) {
    Node loop = code.outline(use).around(use, LoopLowering::isLoop);
    Span place = Objects.requireNonNull(symbol.place());
    return loop != null
            && (place.start() < loop.span().start()
                || (loop instanceof Statement.For it && place.start() < it.body().span().start()))
        ? loop
        : null;
  }
}
