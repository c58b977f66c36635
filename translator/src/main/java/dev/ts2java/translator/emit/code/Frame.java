package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.emit.Scope;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** The state of writing one method: its variables, what is known, and the parts that write it. */
final class Frame {
  /** A value that is put in parentheses unless it binds at least this tightly. */
  record Operand(Value value, Binds least) {}

  private static final int QUOTED = 60;

  /** The classes of the JDK whose static methods the Nullness Checker takes to change nothing. */
  private static final Set<Class<?>> HARMLESS =
      Set.of(Math.class, Double.class, Optional.class, Objects.class);

  final CodeEmitter program;
  final CodePlan plan;
  final Demands demands;
  final Scope scope;
  final JavaClass owner;
  final Knowledge known = new Knowledge();
  final Order order = new Order(this);
  final NullStates states = new NullStates(this);
  final Coercions coercions = new Coercions(this);
  final Containers containers = new Containers(this);
  final Structures structures = new Structures(this);
  final Generics generics = new Generics(this);
  final Narrowing narrowing = new Narrowing(this);
  final Expressions expressions = new Expressions(this);
  final Operators operators = new Operators(this);
  final Integers integers = new Integers(this);
  final Comparisons comparisons = new Comparisons(this);
  final Choices choices = new Choices(this);
  final Places places = new Places(this);
  final Assignments assignments = new Assignments(this);
  final Calls calls = new Calls(this);
  final Lambdas lambdas = new Lambdas(this);
  final ArrayLiterals arrays = new ArrayLiterals(this);
  final Declarations declarations = new Declarations(this);
  final Statements statements = new Statements(this);
  final Effects effects = new Effects(this);
  final Branches branches = new Branches(this);
  final Loops loops = new Loops(this);
  final Sequences sequences = new Sequences(this);
  final Returns returns = new Returns(this);
  final Continuations continuations = new Continuations(this);

  private Map<Variable, Value> variables = new HashMap<>();
  private Set<String> names = new HashSet<>();
  private final Set<String> everNamed = new HashSet<>();
  private final Set<String> reserved = new HashSet<>();

  /** For each name, the most lambdas that have been open around a variable of it. */
  private final Map<String, Integer> deepest = new HashMap<>();

  /**
   * The variables that a call of {@code super} reads before they can be declared, with their
   * values.
   */
  final Map<Variable, Expr> inlined = new HashMap<>();

  /** For code that takes its type arguments from its place, the same with them written out. */
  final IdentityHashMap<CodeBlock, CodeBlock> standalone = new IdentityHashMap<>();

  /** The statements that come before the call of {@code super}, and go into its first argument. */
  final List<Stmt> beforeSuper = new ArrayList<>();

  Routine routine = new Routine(null, false, List.of());

  /** How many lambdas are open. */
  int depth;

  /** Whether {@code this} may still be under construction. */
  boolean constructing;

  /** Whether the method at hand is a constructor. */
  boolean inConstructor;

  /** The types of the anonymous classes that are open, innermost first. */
  final Deque<JavaType> literals = new ArrayDeque<>();

  /** Whether Java takes the next statement to be reachable. */
  boolean reachable = true;

  /** The expression that the last statement consists of, if it is one. */
  @Nullable CodeBlock sole;

  Span place;

  Frame(CodeEmitter program, JavaClass owner, Scope scope) {
    this.program = program;
    this.plan = program.plan;
    this.demands = program.demands;
    this.owner = owner;
    this.scope = scope;
    this.place = owner.span();
    names.addAll(program.statics.namesIn(owner));
    names.addAll(plan.plan().schemas().namesIn(owner.id()));
  }

  /** Runs work whose variables end with it. */
  <T> T scoped(Supplier<T> work) {
    Map<Variable, Value> outerVariables = variables;
    Set<String> outerNames = names;
    Set<String> before = known.snapshot();
    variables = new HashMap<>(variables);
    names = new HashSet<>(names);
    try {
      return work.get();
    } finally {
      names.removeAll(outerNames);
      known.afterScope(names, before);
      variables = outerVariables;
      names = outerNames;
    }
  }

  /** Runs work on the inside of a lambda, which may be called at any time. */
  <T> T inside(Supplier<T> work) {
    Set<String> outerKnown = known.snapshot();
    Routine outerRoutine = routine;
    Span outerPlace = place;
    known.forgetChanging();
    depth++;
    reachable = true;
    try {
      return scoped(work);
    } finally {
      known.restore(outerKnown);
      routine = outerRoutine;
      place = outerPlace;
      reachable = true;
      depth--;
    }
  }

  /** A name that no variable around this place has. */
  String name(String wanted) {
    String name = unlike(wanted, names);
    names.add(name);
    everNamed.add(name);
    deepest.merge(name, depth, Math::max);
    return name;
  }

  /** The same for one that goes before a statement, whose lambdas may have been written already. */
  String nameBefore(String wanted) {
    Set<String> taken = new HashSet<>(names);
    deepest.forEach((name, at) -> taken.addAll(at > depth ? Set.of(name) : Set.of()));
    return name(unlike(wanted, taken));
  }

  /** A name that no other variable of the method has, for one whose scope is Java's to decide. */
  String uniqueName(String wanted) {
    everNamed.addAll(names);
    String name = unlike(wanted, everNamed);
    reserved.add(name);
    return name;
  }

  private String unlike(String wanted, Set<String> taken) {
    String base = Spelling.inCode(wanted);
    String name = base;
    for (int i = 2; taken.contains(name) || reserved.contains(name); i++) {
      name = base + i;
    }
    return name;
  }

  Value local(String name, JavaType type) {
    return Value.of(type, CodeBlock.of("$L", name)).at(name);
  }

  void bind(Variable variable, Value value, boolean isFinal) {
    variables.put(variable, value);
    if (isFinal && value.path() != null) {
      known.fix(value.path());
    }
  }

  /** An expression for a value that has been written, to build others from. */
  Expr named(Value value) {
    Variable variable = program.variable("value");
    bind(variable, value, false);
    return new Expr.Read(place, variable);
  }

  /** How a variable is read, and written to. */
  Value valueOf(Variable variable) {
    Value local = variables.get(variable);
    Expr early = inlined.get(variable);
    return local != null
        ? local
        : early != null ? expressions.of(early) : program.statics.read(variable, this);
  }

  /** Code from a JavaPoet format. A value is written as a whole, a type or a class by its name. */
  CodeBlock code(String format, Object... arguments) {
    return CodeBlock.of(format, Stream.of(arguments).map(this::spelt).toArray());
  }

  private Object spelt(Object argument) {
    if (argument instanceof Value it) {
      return it.code();
    } else if (argument instanceof Operand it) {
      return (it.least() == Binds.PRIMARY ? alone(it.value()) : it.value()).as(it.least());
    } else if (argument instanceof JavaType it) {
      return scope.type(it);
    } else if (argument instanceof List<?> it) {
      return CodeBlock.join(
          it.stream().map(each -> code(each instanceof JavaType ? "$T" : "$L", each)).toList(),
          ", ");
    }
    return argument instanceof Class<?> it ? scope.name(it) : argument;
  }

  /** An expression that calls nothing that the Nullness Checker takes to have effects. */
  Value pure(JavaType type, Binds binds, String format, Object... arguments) {
    boolean repeatable =
        Stream.of(arguments)
            .map(it -> it instanceof Operand each ? each.value() : it)
            .noneMatch(it -> it instanceof Value value && !value.repeatable());
    return new Value(
        code(format, arguments), type, binds, repeatable, null, null, Value.Proofs.NONE);
  }

  /** The value as it is written before a dot. */
  Value alone(Value value) {
    return value.written(standalone.getOrDefault(value.code(), value.code()));
  }

  static Operand receiver(Value value) {
    return new Operand(value, Binds.PRIMARY);
  }

  /** A call that changes nothing, as the Nullness Checker knows. */
  Value query(JavaType type, String format, Object... arguments) {
    order.noteRead();
    return new Value(
        code(format, arguments), type, Binds.PRIMARY, false, null, null, Value.Proofs.NONE);
  }

  /** A call that changes nothing, which the Nullness Checker does not know. */
  Value made(JavaType type, String format, Object... arguments) {
    known.afterCall();
    return query(type, format, arguments);
  }

  /** A call, which may change any field. */
  Value call(JavaType type, String format, Object... arguments) {
    order.noteChange();
    return made(type, format, arguments);
  }

  Value callStatic(JavaType type, Class<?> home, String method, Value... arguments) {
    boolean harmless =
        HARMLESS.contains(home)
            || Stream.of(home.getMethods())
                .filter(it -> it.getName().equals(method))
                .allMatch(
                    it ->
                        it.isAnnotationPresent(Pure.class)
                            || it.isAnnotationPresent(SideEffectFree.class));
    Object[] parts = {home, method, List.of(arguments)};
    return harmless ? query(type, "$T.$L($L)", parts) : call(type, "$T.$L($L)", parts);
  }

  Value callOn(JavaType type, Value receiver, String method, Value... arguments) {
    return call(type, "$L.$L($L)", receiver(receiver), method, List.of(arguments));
  }

  Value queryOn(JavaType type, Value receiver, String method, Value... arguments) {
    return query(type, "$L.$L($L)", receiver(receiver), method, List.of(arguments));
  }

  /** The place at hand and the code there, as a failed check names them. */
  Value placeText(Check check) {
    note(check);
    String text = place.plainText().replaceAll("\\s+", " ");
    return Value.constant(
        place.file().name()
            + ":"
            + place.line()
            + ":"
            + place.column()
            + ": "
            + (text.length() > QUOTED ? text.substring(0, QUOTED - 3) + "..." : text));
  }

  /** The same for a check that TypeScript does not have, which is counted. */
  Value addedCheck(Check check) {
    program.checks.add(place);
    return placeText(check);
  }

  /** The same where a value may not be what its type says. */
  Value addedCheck() {
    return addedCheck(Check.TYPE);
  }

  /** Records what the Java makes sure of at the place at hand. */
  void note(Check check) {
    program.decisions.add(place, check);
  }

  /** Says once for each line that the place at hand works on a value whose type is not known. */
  void warnOfAny() {

    if (!plan.isInDecorator(place) && program.warned.add(List.of(place.file(), place.line()))) {
      program.diagnostics.report(Problem.ANY_AT_RUN_TIME.at(place));
    }
  }

  /** A type as a message names it. */
  Refusal.TypeName inMessage(JavaType type) {
    return new Refusal.TypeName(nameOf(type));
  }

  /** A type without its packages. */
  String nameOf(JavaType type) {
    return scope.type(type).toString().replaceAll("\\b[a-z]\\w*\\.\\s?", "");
  }
}
