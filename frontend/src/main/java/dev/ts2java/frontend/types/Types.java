package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** The types of one program: resolves sugar, and joins the operators, which all need each other. */
public final class Types {
  public final Gaps gaps;
  final Code code;
  public final Names names;
  public final Program.Strictness strictness;
  private final Diagnostics diagnostics;

  public final Places places;
  public final Evaluator evaluator = new Evaluator(this);
  public final References references = new References(this);
  public final Unions unions = new Unions(this);
  public final Intersections intersections = new Intersections(this);
  public final Tuples tuples = new Tuples(this);
  public final Templates templates = new Templates(this);
  public final Keys keys = new Keys(this);
  public final MappedTypes mapped = new MappedTypes(this);
  public final InferredParameters inferredParameters = new InferredParameters(this);
  final Conditionals conditionals = new Conditionals(this);
  public final Shapes shapes = new Shapes(this);
  public final Signatures signatures = new Signatures(this);
  public final TypeParameters parameters = new TypeParameters(this);
  public final Environments environments = new Environments(this);
  public final Substitution substitution = new Substitution(this);
  public final Constraints constraints = new Constraints(this);
  public final Widening widening = new Widening(this);
  public final BestUnion bestUnion = new BestUnion(this);
  public final UnknownNames unknownNames = new UnknownNames(this);
  public final Members properties = new Members(this);
  public final TypeText text = new TypeText(this);
  final Heritage heritage = new Heritage(this);

  final Variances variances = new Variances(this);
  final TagIndex tags = new TagIndex(this);
  final Effort effort = new Effort();
  private final Map<Relation, Relations> relations = new EnumMap<>(Relation.class);
  public final Constants constants = new Constants();
  public final Enums enums = new Enums(this);
  public final Values values = new Values(this);
  public final Constructors constructors = new Constructors(this);
  public final FreeNames freeNames = new FreeNames();

  private int depth;

  public Types(
      Names names,
      Program.Strictness strictness,
      Function<Types, Gaps> gaps,
      Places.Mode mode,
      Code code,
      Diagnostics diagnostics) {

    this.places = new Places(this, mode);
    this.code = code;
    this.names = names;
    this.strictness = strictness;
    this.diagnostics = diagnostics;
    this.gaps = gaps.apply(this);
  }

  public Shape shapeOf(Type type) {
    return shapes.of(type);
  }

  /** What an interface or a class extends and implements. */
  public List<Type> supertypesOf(Structured.Instance instance) {
    List<Type> known = instance.supertypes;
    if (known == null) {
      known = List.copyOf(heritage.supertypes(instance));
      instance.supertypes = known;
    }
    return known;
  }

  public boolean isAssignable(Type source, Type target) {
    return fits(source, target, Relation.ASSIGNABLE);
  }

  public boolean fits(Type source, Type target, Relation kind) {
    if (source == target || (kind == Relation.PLAUSIBLE && isAssignable(source, target))) {
      return true;
    }
    Relations relation = relation(kind);
    return relation.verdicts.ask(source, target, relation);
  }

  /** Whether the members fit, whatever the source says that it implements. */
  public boolean fitsByMembers(Type source, Type target, Relation kind) {
    return relation(kind).shapes.holdsByMembers(source, target);
  }

  /** Whether a function's implementation can stand behind one of its overloads. */
  public boolean serves(CallSignature implementation, CallSignature overload) {
    return relation(Relation.PLAUSIBLE).shapes.signatures.serves(implementation, overload);
  }

  Relations relation(Relation kind) {
    return relations.computeIfAbsent(kind, key -> new Relations(this, key));
  }

  /** One of our own generic declarations, such as {@code Promise}, with these arguments. */
  public Type builtIn(String name, Type... arguments) {
    return references.apply(names.builtIn(name), List.of(arguments));
  }

  int depth() {
    return depth;
  }

  /** How many pairs of types have been compared or matched, as a measure of the work done. */
  public long effortSoFar() {
    return effort.total;
  }

  public boolean isIdentical(Type first, Type second) {
    return first.equals(second) || new Identity(this).holds(first, second);
  }

  /** The type without its sugar. Aliases in tail position are followed in a loop. */
  public Type resolve(Type type) {
    if (!(type instanceof Sugar first)) {
      return type;
    }
    if (first.resolved != null) {
      return first.resolved;
    }
    List<Sugar> chain = new ArrayList<>(2);
    try {
      Type resolved = deeper(() -> follow(first, chain));
      chain.forEach(sugar -> sugar.resolved = resolved);
      return resolved;
    } finally {
      chain.forEach(sugar -> sugar.resolving = false);
    }
  }

  private Type follow(Sugar first, List<Sugar> chain) {
    Type current = first;
    while (current instanceof Sugar sugar) {
      if (sugar.resolved != null) {
        return sugar.resolved;
      }
      if (sugar.resolving) {
        return circular(sugar);
      }
      if (chain.size() > LimitReached.TAIL_CALLS) {
        throw LimitReached.tooDeep();
      }
      sugar.resolving = true;
      chain.add(sugar);
      current =
          sugar instanceof Sugar.Choice choice ? unions.flatten(choice.parts()) : unwrap(sugar);
    }
    return current;
  }

  /** What an alias or a projection stands for, one step on, with the sugar that it has. */
  public Type unwrap(Sugar sugar) {
    if (sugar instanceof Sugar.Alias alias) {
      return references.body(alias);
    } else if (sugar instanceof Sugar.Placed it) {
      return it.type();
    }
    return sugar instanceof Sugar.Projection it ? it.property().type() : resolve(sugar);
  }

  private Type circular(Sugar sugar) {
    if (sugar instanceof Sugar.Alias alias) {
      return references.circular(alias);
    } else if (sugar instanceof Sugar.Projection it) {
      return fail(
          Problem.CIRCULAR_ANNOTATION.at(it.property().origin().span(), it.property().name()));
    }
    // Going round once more meets the alias or the property that closes the circle.
    return deeper(() -> unions.flatten(((Sugar.Choice) sugar).parts()));
  }

  /** The resolved members of a type, without intersections that nothing can satisfy. */
  public List<Type> members(Type type) {
    Type resolved = resolve(type);
    if (!(resolved instanceof Union union)) {
      return isImpossible(resolved) ? List.of() : List.of(resolved);
    }
    List<Type> members = new ArrayList<>(union.members().size());
    for (Type member : union.members()) {
      if (!isImpossible(member)) {
        members.add(member);
      }
    }
    return members;
  }

  /** The type resolved, and without intersections that nothing can satisfy. */
  public Type reduce(Type type) {
    Type resolved = resolve(type);
    if (resolved instanceof Union union) {
      List<Type> members = members(union);
      return members.size() == union.members().size() ? union : unions.flatten(members);
    }
    return isImpossible(resolved) ? Intrinsic.NEVER : resolved;
  }

  boolean isImpossible(Type resolved) {
    return resolved == Intrinsic.NEVER
        || (resolved instanceof Structured.Intersection it && intersections.isImpossible(it));
  }

  /** Whether what the type is still depends on a variable. */
  public boolean isGeneric(Type type) {
    Type resolved = resolve(type);
    if (resolved instanceof Union it) {
      return it.members().stream().anyMatch(this::isGeneric);
    } else if (resolved instanceof Structured.Intersection it) {
      return it.parts().stream().anyMatch(this::isGeneric);
    } else if (resolved instanceof Type.Template it) {
      return it.holes().stream().anyMatch(this::isGeneric);
    } else if (resolved instanceof Type.Tuple it) {
      return it.elements().stream().anyMatch(element -> element.occurs() == Type.Occurs.SPREAD);
    } else if (resolved instanceof Structured.Closure it) {
      return mapped.isGeneric(it);
    }
    if (resolved instanceof Type.Deferred it) {
      return it.operator() != Type.Operator.CHANGE_CASE || isGeneric(it.operands().get(1));
    }
    return resolved instanceof Type.Variable;
  }

  /** Runs one more level of a recursion that the input controls. */
  public <T> T deeper(Supplier<T> step) {
    if (depth >= LimitReached.DEPTH) {
      throw LimitReached.tooDeep();
    }
    depth++;
    try {
      return step.get();
    } finally {
      depth--;
    }
  }

  /** A type that is evaluated on first use, and reported where it needs itself. */
  Lazy<Type> lazily(Span span, String name, Supplier<Type> compute) {
    return new Lazy<>(
        () -> deeper(compute), () -> fail(Problem.CIRCULAR_ANNOTATION.at(span, name)));
  }

  /** Reports a fault, and gives the type that causes no further ones. */
  Type fail(Diagnostic diagnostic) {
    gaps.fault(diagnostic);
    return Intrinsic.ANY;
  }

  void report(Diagnostic diagnostic) {
    diagnostics.report(diagnostic);
  }

  /** tsc's weak-type rule: the target has only optional properties, and the source none of them. */
  public boolean sharesNothing(Type source, Type target) {
    return relation(Relation.ASSIGNABLE).shapes.sharesNothing(source, target);
  }

  /** Whether a value is only let through because we cannot decide that it does not fit. */
  public boolean isUndecided(Type source, Type target) {
    return !isAssignable(source, target) && fits(source, target, Relation.PLAUSIBLE);
  }
}
