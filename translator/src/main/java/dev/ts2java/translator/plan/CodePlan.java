package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.SchemaCode;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.ArrayBufferView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plan of a program that has code: its classes, and the Java types and signatures in its code.
 */
public final class CodePlan {
  /** A function of a module, and the class that it is in. */
  public record Placed(JavaClass module, Signature signature, Function function) {}

  private final Plan plan;
  private final Planner planner;
  private final Map<Integer, ModuleCode> modules;
  private final JavaTypes types;
  private final Hierarchy hierarchy;
  private final Set<Integer> holdingViews;
  private final Set<Integer> holdingKeys;
  private final Map<Integer, Placed> functions = new HashMap<>();
  private final Map<Integer, ClassCode> classes = new HashMap<>();

  CodePlan(
      Plan plan,
      Planner planner,
      Map<Integer, ModuleCode> modules,
      JavaTypes types,
      Hierarchy hierarchy,
      Identities identities) {
    holdingViews = identities.holdingViews();
    holdingKeys = identities.holdingKeys();
    this.plan = plan;
    this.planner = planner;
    this.modules = modules;
    this.types = types;
    this.hierarchy = hierarchy;
    modules.forEach(
        (id, module) -> {
          NameTable names = NameTable.forMembers();
          module.classes().forEach(it -> classes.put(it.definition(), it));
          for (Function it : module.functions()) {
            String name = names.takeNumbered(Spelling.inCode(it.name()));
            functions.put(
                it.id(), new Placed(plan.get(id), opened(signatureOf(it, name, true)), it));
          }
        });
  }

  /**
   * A result such as {@code Result<T, never>} fits every argument there, which in Java takes a
   * variable.
   */
  private Signature opened(Signature signature) {
    JavaType result = signature.result();
    if (result == null || !(result.base() instanceof JavaType.Own)) {
      return signature;
    }
    List<String> variables = new ArrayList<>(signature.variables());
    List<JavaType> arguments = new ArrayList<>(result.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      String name = classOf(result).variables().get(i);
      if (arguments.get(i).equals(JavaType.of(JavaType.Library.VOID))) {
        variables.add(variables.contains(name) ? name + variables.size() : name);
        arguments.set(i, JavaType.of(new JavaType.Variable(variables.get(variables.size() - 1))));
      }
    }
    return new Signature(
        signature.name(),
        variables,
        signature.parameters(),
        signature.required(),
        signature.rest(),
        new JavaType(result.base(), arguments, result.marks()),
        signature.blocks());
  }

  public Plan plan() {
    return plan;
  }

  /** The plan with the names that its classes get, once it is known which of them no Java names. */
  public Plan named(Set<Integer> unused) {
    return planner.named(plan, unused);
  }

  /** The code of each module, by the id of its class. */
  public Map<Integer, ModuleCode> modules() {
    return modules;
  }

  /** Whether the code is in more than one package. */
  public boolean spansPackages() {
    return plan.classes().values().stream()
            .filter(it -> it.form() instanceof Form.Statics || codeOf(it.id()) != null)
            .map(it -> it.name().packageName())
            .distinct()
            .count()
        > 1;
  }

  /** Whether some code is a decorator's callback, whose values no written type would narrow. */
  public boolean isInDecorator(Span place) {
    return modules.values().stream()
        .flatMap(it -> it.schemas().stream())
        .filter(SchemaCode::isDecorated)
        .flatMap(it -> it.functions().values().stream())
        .map(this::function)
        .anyMatch(it -> it != null && it.function().span().contains(place));
  }

  /** Null where the function has been refused. */
  public @Nullable Placed function(int id) {
    return functions.get(id);
  }

  public @Nullable ClassCode codeOf(int id) {
    return classes.get(id);
  }

  /** The form of a generated class; null for any other type. */
  public @Nullable Form formOf(JavaType type) {
    return type.base() instanceof JavaType.Own it ? plan.get(it.id()).form() : null;
  }

  /** Whether a type is an enum that reads new values too, and so is a record in Java. */
  public boolean isOpenEnum(JavaType type) {
    return formOf(type) instanceof Form.Enumeration it && it.open();
  }

  /** Whether an enum has the names that its author gave, and so is no union of literals. */
  public boolean isDeclaredEnum(JavaType type) {
    return types.isDeclaredEnum(Hierarchy.idOf(type));
  }

  /** Whether a value of a type may be a view, and so is not the object that it shows. */
  public boolean mayBeView(JavaType type) {
    return type.base() instanceof JavaType.Own it && holdingViews.contains(it.id());
  }

  /** Whether some values of a type tell an absent property from one that holds undefined. */
  public boolean keepsKeys(JavaType type) {
    return type.base() instanceof JavaType.Own it && holdingKeys.contains(it.id());
  }

  public JavaClass classOf(JavaType own) {
    return plan.get(Hierarchy.idOf(own));
  }

  /** What the variables of a generated class stand for in a type. */
  public Map<String, JavaType> bindings(JavaType own) {
    List<String> variables = classOf(own).variables();
    Map<String, JavaType> bindings = new HashMap<>();
    for (int i = 0; i < own.arguments().size(); i++) {
      bindings.put(variables.get(i), own.arguments().get(i));
    }
    return bindings;
  }

  /** Whether a list may be an object of one of the program's classes. */
  public boolean extendsArray() {
    return classes.values().stream().anyMatch(it -> it.base() instanceof DataType.ListOf);
  }

  /** The map, set or list that a class extends, at any distance; null for none. */
  public @Nullable JavaType collectionAbove(JavaType type) {
    JavaType base = baseOf(type);
    return base == null || base.base() == JavaType.Library.ERROR
        ? null
        : base.base() instanceof JavaType.Own ? collectionAbove(base) : base;
  }

  /** The class that a class extends, with its arguments; null for none. */
  public @Nullable JavaType baseOf(JavaType type) {
    ClassCode code = type.base() instanceof JavaType.Own it ? classes.get(it.id()) : null;
    DataType base = code == null ? null : code.base();
    return base == null ? null : of(base).substitute(bindings(type)).bare();
  }

  /**
   * A type with its variables replaced. A place that only holds undefined cannot take an argument's
   * null.
   */
  public static JavaType substitute(JavaType type, Map<String, JavaType> bindings) {
    JavaType argument =
        type.content().base() instanceof JavaType.Variable it ? bindings.get(it.name()) : null;
    if (argument != null
        && argument.state() == JavaType.NullState.NULLABLE
        && argument.base() != JavaType.Library.OBJECT
        && type.state().admitsUndefined()
        && !type.state().admitsNull()) {
      throw Refusal.NULL_ARGUMENT_WITH_UNDEFINED.of();
    }
    type.arguments().forEach(it -> substitute(it, bindings));
    return type.substitute(bindings).bare();
  }

  public JavaType of(DataType type) {
    return types.of(type, null).bare();
  }

  /** For a result, an element or a type argument. */
  public JavaType stored(TypeUse use) {
    return types.stored(use, null).bare();
  }

  /** Either kind of nothing is null in a variable whose readers cannot tell them apart. */
  public JavaType of(Variable variable, boolean mayMerge) {
    TypeUse use = variable.type();
    if (use.equals(
        TypeUse.of(DataType.Scalar.NOTHING))) { // What arrives where nothing can is worth showing.
      return JavaType.of(JavaType.Library.OBJECT).with(JavaType.Flag.NULLABLE);
    }
    boolean merges = mayMerge && variable.is(Variable.Trait.INDIFFERENT) && use.nullable();
    return types.local(merges ? new TypeUse(use.type(), true, false) : use, null).bare();
  }

  /** A method's parameters do not depend on its body, since it may override or be overridden. */
  public Signature signatureOf(Function function, String name, boolean mayMerge) {
    List<Function.Parameter> parameters = function.parameters();
    int required = parameters.size();
    while (required > 0 && parameters.get(required - 1).optional()) {
      required--;
    }
    // A getter stands for a property, and so keeps its promise.
    boolean blocks = !function.is(Function.Trait.GETTER) && types.blocks(function.result());
    TypeUse result = blocks ? types.returned(function.result()) : function.result();
    return new Signature(
        name,
        function.variables().stream().map(it -> Spelling.variable(it.name())).toList(),
        parameters.stream().map(it -> of(it.variable(), mayMerge)).toList(),
        required,
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).rest(),
        function.is(Function.Trait.NEVER_RETURNS)
            ? JavaType.of(JavaType.Library.THROWN)
            : result == null ? null : stored(result),
        blocks && !function.is(Function.Trait.NEVER_RETURNS));
  }

  /** A method of a type with arguments. Its own variables hide those of the type. */
  public Signature signatureOf(Form.Method method, JavaType owner) {
    Map<String, JavaType> bindings = bindings(owner);
    method.variables().forEach(bindings::remove);
    return Signature.of(method).with(bindings);
  }

  public boolean isSubtype(JavaType type, JavaType of) {
    JavaType base =
        type.equals(JavaType.of(JavaType.Library.SCHEMA_FAILURE))
            ? JavaType.of(JavaType.Library.ERROR)
            : baseOf(type);
    if (type.equals(of) || (base != null && isSubtype(base, of))) {
      return true;
    } else if (of.base() == JavaType.Library.ARRAY_BUFFER_VIEW) {
      return type.base() instanceof JavaType.Library it
          && ArrayBufferView.class.isAssignableFrom(it.type());
    } else if (type.base() instanceof JavaType.Own it && of.base() instanceof JavaType.Own) {
      // A class that only has the members of another is no subclass of it.
      return plan.get(it.id()).interfaces().stream()
          .anyMatch(
              parent ->
                  !classes.containsKey(Hierarchy.idOf(parent))
                      && isSubtype(parent.substitute(bindings(type)).bare(), of));
    }
    return hierarchy.isSubtype(type, of);
  }
}
