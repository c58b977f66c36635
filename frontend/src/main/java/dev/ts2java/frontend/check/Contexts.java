package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Constraints;
import dev.ts2java.frontend.types.Intersections;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import dev.ts2java.frontend.types.Variables;
import dev.ts2java.frontend.types.Widening;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what a context expects of the parts of an expression. */
final class Contexts {
  /** How many conditions and accesses a const type parameter is looked for through. */
  private static final int CONST_DEPTH = 8;

  private final Checker checker;
  private final Types types;

  Contexts(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The expected type; a variable at its top is what the use of the call's result wants. */
  Type expected(Context context) {
    Type type = Objects.requireNonNullElse(context.type(), Type.Intrinsic.UNKNOWN);
    Solver solver = context.solver();
    return solver == null || !Constraints.isOpen(types.resolve(type))
        ? type
        : types.unions.map(
            type,
            it ->
                Constraints.isOpen(types.resolve(it)) ? withoutBoolean(solver.asExpected(it)) : it);
  }

  /** As in tsc, a result that is used as a boolean is no reason to keep {@code true} a literal. */
  private Type withoutBoolean(Type type) {
    return types.resolve(type) instanceof Union it
            && it.members().contains(Type.TRUE)
            && it.members().contains(Type.FALSE)
        ? types.unions.filter(
            type, member -> !member.equals(Type.TRUE) && !member.equals(Type.FALSE))
        : type;
  }

  /** The types whose members say what is expected of the parts. */
  List<Type> ownersIn(Context context) {
    return context.type() == null ? List.of() : types.properties.ownersIn(expected(context));
  }

  private Context part(Context context, Function<Type, @Nullable Type> partOf) {
    if (context.type() == null) {
      return context;
    }
    List<Type> parts = new ArrayList<>();
    for (Type owner : ownersIn(context)) {
      Type part = partOf.apply(owner);
      if (part != null) {
        parts.add(part);
      }
    }
    return within(context, parts.isEmpty() ? Type.Intrinsic.UNKNOWN : anyOf(parts));
  }

  /** A {@code string} that one owner expects does not absorb the literals that another does. */
  private Type anyOf(List<Type> parts) {
    Type all = types.unions.of(parts);
    if (parts.size() == 1) {
      return all;
    }
    Set<Type> kinds =
        parts.stream()
            .flatMap(it -> types.members(it).stream())
            .filter(it -> Primitives.valueOf(it) != null)
            .map(Primitives::widen)
            .collect(Collectors.toSet());
    return Collections.disjoint(kinds, types.members(all))
        ? all
        : types.unions.of(
            parts.stream()
                .map(part -> types.unions.filter(part, it -> !kinds.contains(it)))
                .toList());
  }

  /**
   * The context of an argument or a part, which is constant where a const type parameter takes it.
   */
  Context within(Context outer, Type type) {
    boolean constant = outer.constant() || (outer.solver() != null && isConstVariable(type, 0));
    return new Context(type, outer.solver(), outer.skipping(), constant);
  }

  /** Whether it is a const type parameter, or is computed from one so as to give it back. */
  private boolean isConstVariable(Type type, int depth) {
    if (Variables.in(type).isEmpty()
        || Variables.in(type).stream().noneMatch(types.parameters::isConst)) {
      return false;
    }
    Type resolved = types.resolve(type);
    List<Type> sources = Intersections.partsOf(resolved);
    if (resolved instanceof Type.Variable it) {
      return types.parameters.isConst(it);
    } else if (resolved instanceof Type.Deferred it) {
      sources =
          it.operator() == Type.Operator.CONDITION
              ? it.operands().subList(2, 4)
              : it.operands().subList(0, 1);
    } else if (resolved instanceof Union it) {
      sources = List.copyOf(it.members());
    } else if (resolved instanceof Type.Tuple it) {
      sources =
          it.elements().stream()
              .filter(each -> each.occurs() == Type.Occurs.SPREAD)
              .map(Type.Element::type)
              .toList();
    } else if (resolved instanceof Structured.Closure it) {
      sources = Stream.ofNullable(types.mapped.mappedBy(it)).toList();
    } else if (!(resolved instanceof Structured.Intersection)) {
      return false;
    }
    return depth < CONST_DEPTH && sources.stream().anyMatch(it -> isConstVariable(it, depth + 1));
  }

  Context property(Context context, Type key) {
    return part(context, owner -> propertyOf(owner, key));
  }

  private @Nullable Type propertyOf(Type owner, Type key) {
    if (owner instanceof Structured.Intersection it && types.isGeneric(it)) {
      List<Type> parts =
          it.parts().stream().flatMap(part -> Stream.ofNullable(propertyOf(part, key))).toList();
      return parts.isEmpty() ? null : types.intersections.of(parts);
    } else if (owner instanceof Structured.Closure it
        && types.mapped.isGeneric(it)
        && types.mapped.keysAreAsWritten(it)) {
      return types.mapped.mayHave(it, key) ? types.mapped.valueAt(it, key) : null;
    }
    return Primitives.isPrimitive(owner) ? null : types.keys.accessMembers(owner, key);
  }

  /** That of an element of an array literal; after a spread, its position is not known. */
  Context element(Context context, int position, boolean afterSpread) {
    Type key = afterSpread ? Type.Intrinsic.NUMBER : new Type.Literal((double) position);
    return part(
        context,
        owner -> {
          Type item = propertyOf(owner, key);
          return item != null || Primitives.isPrimitive(owner)
              ? item
              : checker.iteration.itemOf(owner, false);
        });
  }

  boolean wantsTuple(Context context) {
    return ownersIn(context).stream()
        .flatMap(it -> Intersections.partsOf(it).stream())
        .anyMatch(
            it ->
                it instanceof Type.Tuple
                    || (it instanceof Structured.Closure closure
                        && types.mapped.isHomomorphicInVariable(closure))
                    || (it instanceof Structured
                        && types.shapeOf(it).properties().containsKey("0")));
  }

  /** The members of a union that the literal values of an object literal's tags leave. */
  Type discriminated(Type union, Expression.ObjectLiteral literal) {
    if (!(types.resolve(union) instanceof Union)) {
      return union;
    }
    Type left = union;
    Set<String> written = new HashSet<>();
    for (Expression.Entry entry : literal.entries()) {
      String name = checker.objects.nameOf(entry);
      Expression value = ObjectLiterals.valueOf(entry);
      written.add(name);
      if (name != null && value != null && isPlain(value) && types.properties.isTag(union, name)) {
        left = withTag(left, name, checker.check(value));
      }
    }
    for (Type member : written.contains(null) ? List.<Type>of() : types.members(union)) {
      for (Property it : types.shapeOf(member).properties().values()) {
        if (it.is(Property.Trait.OPTIONAL)
            && !written.contains(it.name())
            && types.properties.isTag(union, it.name())) {
          left = withTag(left, it.name(), Type.Intrinsic.UNDEFINED);
        }
      }
    }
    return left;
  }

  private static boolean isPlain(Expression value) {
    return value instanceof Expression.Literal
        || value instanceof Expression.Null
        || Names.qualifiedName(value) != null;
  }

  private Type withTag(Type union, String name, Type value) {
    Predicate<Type> matches =
        member -> {
          Type tag = types.properties.read(member, name);
          return tag != null
              && types.members(value).stream().anyMatch(it -> types.isAssignable(it, tag));
        };
    return types.members(union).stream().anyMatch(matches)
        ? types.unions.filter(
            union,
            matches.or(
                it -> !Primitives.isPrimitive(it) && types.properties.read(it, name) == null))
        : union;
  }

  /** The type of an expression that is stored in an object or an array. */
  Type stored(Expression value, Context context) {
    Type type = checker.check(value, context);
    // As in tsc, what the use of the result says of a variable counts here, and not its constraint.
    return context.constant()
            || keepsLiteral(
                type, context.type() == null ? context : context.expecting(expected(context)))
        ? types.widening.regular(type)
        : types.widening.literals(type);
  }

  /** Whether the context has literals of the type's kind, or a variable that ranges over them. */
  boolean keepsLiteral(Type type, Context context) {
    Type declared = context.type();
    if (declared == null || !Widening.hasFreshLiteral(type)) {
      return false;
    }
    Set<Type> kinds =
        types.members(type).stream()
            .filter(Primitives::isUnit)
            .map(Primitives::widen)
            .collect(Collectors.toSet());
    return Stream.of(declared, expected(context))
        .flatMap(it -> types.members(it).stream())
        .flatMap(it -> Intersections.partsOf(it).stream())
        .anyMatch(
            it ->
                Constraints.isOpen(it)
                    ? checker.facts.mayBe(it, base -> kinds.contains(Primitives.widen(base)))
                    : !Primitives.widen(it).equals(it) && kinds.contains(Primitives.widen(it)));
  }

  /** The signature that a function is expected to have, where the context has just one. */
  @Nullable CallSignature signatureFor(Routine routine, Context context) {
    Type type = context.type();
    Solver solver = context.solver();
    if (type == null) {
      return null;
    }
    Type known =
        solver == null
            ? type
            : types.unions.map(
                type, it -> Constraints.isOpen(types.resolve(it)) ? solver.guessed(it) : it);
    long needed =
        routine.parameters().stream()
            .takeWhile(it -> !it.optional() && !it.rest() && it.initializer() == null)
            .count();
    CallSignature found = null;
    for (Type owner : types.properties.ownersIn(known)) {
      List<CallSignature> fitting =
          types.shapeOf(owner).calls().stream()
              .filter(
                  it ->
                      types.signatures.open(it).hasRest()
                          || types.signatures.open(it).fixed().size() >= needed)
              .toList();
      if (!fitting.isEmpty()) {
        CallSignature own = fitting.size() == 1 ? fitting.get(0) : widest(fitting);
        if (own == null || (found != null && !takeTheSame(found, own))) {
          return null;
        }
        found = found != null ? found : own;
      }
    }
    return found;
  }

  /**
   * A function that stands for overloads gets the arguments of each, which one of them may cover.
   */
  private @Nullable CallSignature widest(List<CallSignature> overloads) {
    if (overloads.stream().anyMatch(CallSignature::isGeneric)) {
      return null;
    }
    List<Type> taken =
        overloads.stream().map(it -> types.signatures.open(it).parameters()).toList();
    for (int i = 0; i < taken.size(); i++) {
      Type own = taken.get(i);
      if (taken.stream().allMatch(other -> types.isAssignable(other, own))) {
        return overloads.get(i);
      }
    }
    return null;
  }

  private boolean takeTheSame(CallSignature first, CallSignature second) {
    return types.isIdentical(
        types.signatures.open(first).parameters(), types.signatures.open(second).parameters());
  }
}
