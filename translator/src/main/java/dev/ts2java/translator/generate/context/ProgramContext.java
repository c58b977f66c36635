package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.SchemaCode;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.analysis.ProgramFacts;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the generation of one program reads, and what it gathers beside the classes. */
public final class ProgramContext {
  public final CodePlan plan;
  public final ProgramFacts facts;
  public final NumberTypes numbers;
  public final ClassMembers members;
  public final Shapes shapes;
  public final StaticFields statics;
  public final Locks locks;
  public final Decisions decisions = new Decisions();
  public final Diagnostics diagnostics = new Diagnostics();

  /** Whether TypeScript has proved that the values which the code uses are there. */
  public final boolean nullChecked;

  /** Whether async functions are plain methods. */
  public final boolean blocking;

  /** Whether the code is in more than one package. */
  public final boolean spansPackages;

  /** The methods that bindings ask of the user's classes. */
  public final Map<String, Set<Signature>> bound = new TreeMap<>();

  /** Whether lowering has refused something, whose uses are then no further faults. */
  final boolean incomplete;

  final Generator generator;
  final TypeScriptNames names;

  /** The lines that have a warning of {@code any}. */
  final Set<Object> warned = new HashSet<>();

  private final Map<Integer, Map<List<JavaType>, ClassDecl>> views = new HashMap<>();
  private final Map<Integer, Map<String, JavaMember>> unionMethods = new TreeMap<>();
  private int variables;

  public ProgramContext(
      Model model,
      CodePlan plan,
      ProgramFacts facts,
      Generator generator,
      boolean nullChecked,
      boolean incomplete) {
    this.plan = plan;
    this.facts = facts;
    this.generator = generator;
    this.nullChecked = nullChecked;
    this.blocking = plan.plan().options().blocking();
    this.incomplete = incomplete;
    this.numbers = new NumberTypes(facts.values());
    this.members = new ClassMembers(plan, numbers);
    this.shapes = new Shapes(plan, members);
    this.names = new TypeScriptNames(model, plan, shapes);
    this.statics = new StaticFields(plan, numbers);
    this.locks = new Locks(plan, facts.values().guards(), statics);

    this.spansPackages = plan.spansPackages();
  }

  private ProgramContext(ProgramContext whole) {
    plan = whole.plan;
    facts = whole.facts;
    generator = whole.generator;
    nullChecked = whole.nullChecked;
    blocking = whole.blocking;
    incomplete = whole.incomplete;
    numbers = whole.numbers;
    members = whole.members;
    shapes = whole.shapes;
    names = whole.names;
    statics = whole.statics;
    locks = whole.locks;
    spansPackages = whole.spansPackages;
  }

  /** One that reads the same and gathers by itself, so that classes can be generated at once. */
  public ProgramContext fork() {
    return new ProgramContext(this);
  }

  /** Adds what a fork has gathered. */
  public void join(ProgramContext fork) {
    fork.diagnostics.all().forEach(diagnostics::report);
    decisions.addAll(fork.decisions);
    fork.unionMethods.forEach(
        (id, methods) ->
            methods.forEach(unionMethods.computeIfAbsent(id, key -> new TreeMap<>())::putIfAbsent));
    fork.bound.forEach(
        (owner, methods) ->
            bound.computeIfAbsent(owner, key -> new LinkedHashSet<>()).addAll(methods));
  }

  /** A variable that the source does not have; its type is that of what it is bound to. */
  public Variable variable(String name) {
    return variable(name, DataType.Scalar.ANYTHING);
  }

  public Variable variable(String name, DataType type, Variable.Trait... traits) {
    return new Variable(--variables, name, TypeUse.of(type), Set.of(traits), Doc.NONE);
  }

  public CodePlan.Placed placed(Expr.Named function) {
    return placed(function.function());
  }

  public CodePlan.Placed placed(int function) {
    CodePlan.Placed placed = plan.function(function);
    if (placed == null) {
      throw Untranslatable.again();
    }
    return new CodePlan.Placed(
        placed.module(),
        numbers.narrowed(placed.signature(), placed.function()),
        placed.function());
  }

  /** Gives a union a method, unless it has one of that name and arity. */
  public void addToUnion(JavaType union, JavaMember.Method method) {
    unionMethods
        .computeIfAbsent(plan.classOf(union).id(), id -> new TreeMap<>())
        .putIfAbsent(method.name() + "/" + method.parameters().size(), method);
  }

  /** The methods that code has given to unions. */
  public List<CodeClass> unions() {
    return unionMethods.entrySet().stream()
        .map(
            it ->
                new CodeClass(
                    it.getKey(),
                    List.of(),
                    Set.of(),
                    List.of(),
                    null,
                    List.of(),
                    List.copyOf(it.getValue().values())))
        .toList();
  }

  /** The view records inside a class, by the types that they convert from and to. */
  public Map<List<JavaType>, ClassDecl> viewsIn(JavaClass owner) {
    return views.computeIfAbsent(owner.id(), id -> new LinkedHashMap<>());
  }

  /** The type of a schema's constant; null for one that only serves inside other schemas. */
  public @Nullable JavaType typeOf(SchemaCode schema) {
    TypeUse output = schema.type();
    return output == null
        ? null
        : plan.of(new DataType.Parsing(DataType.ParsingKind.SCHEMA, output));
  }
}
