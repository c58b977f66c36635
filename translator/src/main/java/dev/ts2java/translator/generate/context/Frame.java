package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of generating one method: its variables, and the place at hand. */
public final class Frame {
  public final ProgramContext program;
  public final JavaClass owner;
  public final Prelude prelude = new Prelude();

  /**
   * The variables that a call of {@code super} reads before they can be declared, with their
   * values.
   */
  public final Map<Variable, Expr> inlined = new HashMap<>();

  /** The statements that come before the call of {@code super}, and go into its first argument. */
  public final List<Stmt> beforeSuper = new ArrayList<>();

  /** The types of the anonymous classes that are open, innermost first. */
  public final Deque<JavaType> literals = new ArrayDeque<>();

  public Routine routine = new Routine(null, false, List.of());

  /** How many functions are open, the method itself included. */
  public int depth;

  /** Whether {@code this} may still be under construction. */
  public boolean constructing;

  /** Whether the method at hand is a constructor. */
  public boolean inConstructor;

  /** How many type arguments have been replaced by their bounds. */
  public int erasures;

  /** The conversions that are under way, each from one type to another. */
  public final List<List<JavaType>> conversions = new ArrayList<>();

  /** The test so far of the optional chain at hand. */
  public Value reached = Value.constant(true);

  public Span place;

  private final Map<String, Generic> generics = new HashMap<>();

  /** The variables of each open scope, innermost first. */
  private final Deque<Map<Integer, Value>> scopes = new ArrayDeque<>(List.of(new HashMap<>()));

  public Frame(ProgramContext program, JavaClass owner) {
    this.program = program;
    this.owner = owner;
    this.place = owner.span();
  }

  /** A variable that a closure shares, and that changes, lives in a cell. */
  public static boolean needsCell(Variable variable) {
    return variable.is(Variable.Trait.CAPTURED)
        && variable.is(Variable.Trait.REASSIGNED)
        && !variable.is(Variable.Trait.STATIC);
  }

  /** A variable that has no value at first is null until it has one. */
  public static JavaType typeOf(Variable variable, boolean initialized, CodePlan plan) {
    JavaType type = plan.of(variable, true);
    return initialized
            || type.isPrimitive()
            || type.state().admitsUndefined()
            || type.has(JavaType.Flag.NULLABLE)
        ? type
        : type.in(NullState.NULLABLE_OPTIONAL);
  }

  public Value expression(Expr node, @Nullable JavaType wanted) {
    return program.generator.expression(this, node, wanted);
  }

  public List<JavaStmt> statements(List<Stmt> nodes) {
    return program.generator.statements(this, nodes);
  }

  public FunctionBody function(Function function, Signature signature, boolean tests) {
    return inside(() -> program.generator.function(this, function, signature, tests));
  }

  public BuiltInGenerator builtIns() {
    return program.generator.builtIns(this);
  }

  /** Runs work whose variables end with it. */
  public <T> T scoped(Supplier<T> work) {
    scopes.push(new HashMap<>());
    try {
      return work.get();
    } finally {
      scopes.pop();
    }
  }

  /** Runs work on the inside of a function. */
  public <T> T inside(Supplier<T> work) {
    Routine outerRoutine = routine;
    Span outerPlace = place;
    depth++;
    try {
      return scoped(work);
    } finally {
      routine = outerRoutine;
      place = outerPlace;
      depth--;
    }
  }

  public void enter(List<Generic> variables) {
    variables.forEach(it -> generics.put(Spelling.variable(it.name()), it));
  }

  /** The type parameter in scope that a type is; null for any other type. */
  public @Nullable Generic genericOf(JavaType type) {
    return type.base() instanceof JavaType.Variable it ? generics.get(it.name()) : null;
  }

  public void bind(Variable variable, Value value) {
    scopes.element().put(variable.id(), value);
  }

  /** Gives a variable that is never assigned again a Java variable of a type. */
  public Local declare(Variable variable, JavaType type) {
    Local local =
        variable.id() < 0
            ? Local.temporary(variable.name(), type)
            : Local.declared(variable.name(), type, true);
    bind(variable, local.read());
    return local;
  }

  /** An expression for a value that has been generated, to build others from. */
  public Expr named(Value value) {
    Variable variable = program.variable("value");
    bind(variable, value);
    return new Expr.Read(place, variable);
  }

  /** How a variable is read, and written to. */
  public Value valueOf(Variable variable) {
    for (Map<Integer, Value> scope : scopes) {
      Value local = scope.get(variable.id());
      if (local != null) {
        return local;
      }
    }
    Expr early = inlined.get(variable);
    return early != null ? expression(early, null) : program.statics.read(variable, this);
  }

  /** What stands before a static member of a class. */
  public Value homeOf(JavaClass home) {
    JavaType type = Java.raw(home.type());
    return Value.of(
        type, new JavaExpr.ClassRef(type, home.id() == owner.id() && literals.isEmpty()));
  }

  /** The place at hand and the code there, as a failed check names them. */
  public Value placeText(Check check) {
    return Value.of(Value.STRING, new JavaExpr.Place(place, check, false));
  }

  /** The same for a check that TypeScript does not have, which is counted. */
  public Value addedCheck(Check check) {
    return Value.of(Value.STRING, new JavaExpr.Place(place, check, true));
  }

  /** The same where a value may not be what its type says. */
  public Value addedCheck() {
    return addedCheck(Check.TYPE);
  }

  /** Records what the Java makes sure of at the place at hand, where no message names that. */
  public void note(Check check) {
    program.decisions.add(place, check);
  }

  /** Says once for each line that the place at hand works on a value whose type is not known. */
  public void warnOfAny() {
    if (!program.plan.isInDecorator(place)
        && program.warned.add(List.of(place.file(), place.line()))) {
      program.diagnostics.report(Problem.ANY_AT_RUN_TIME.at(place));
    }
  }

  /** A type as a message names it. */
  public Refusal.TypeName inMessage(JavaType type) {
    return new Refusal.TypeName(program.names.of(type));
  }
}
