package dev.ts2java.frontend.infer;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import dev.ts2java.frontend.types.Variables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Follows a value into a type, part by part, and finds the places that lack what it brings. */
final class Transfers {
  /** Ends the descent into generic types that grow as they recur. */
  private static final int DEPTH = 12;

  private static final int OPEN_PAIRS = 4;

  private final Types types;
  private final Findings findings;
  private final Set<String> assignedNames;
  private final Set<List<Object>> seen = new HashSet<>();

  /** The optional properties that are given undefined, and so are not just absent. */
  private final Set<String> clearedNames = new HashSet<>();

  private final Map<List<Symbol>, Integer> openPairs = new HashMap<>();
  private int depth;

  /** How many signatures lie on the way to the types at hand. */
  private int calls;

  /** Whether a value of type any may bring a null. Code with null checks has said where one can. */
  boolean suspectsAny = true;

  /**
   * Starts with nothing followed.
   *
   * @param assignedNames the properties that the program writes to
   */
  Transfers(Types types, Findings findings, Set<String> assignedNames) {
    this.types = types;
    this.findings = findings;
    this.assignedNames = assignedNames;
  }

  void pass(Type source, Type target) {
    if (source.equals(target) || depth > DEPTH || !seen.add(List.of(source, target, suspectsAny))) {
      return;
    }
    depth++;
    findings.fill(target, source);
    for (Type member : types.members(source)) {
      if (Unions.isNullish(member)) {
        findings.admit(target, member, Findings.Certainty.ARRIVES);
      } else if (member == Type.Intrinsic.ANY || member == Type.Intrinsic.UNKNOWN) {
        if (suspectsAny) {
          findings.comesFromOutside(target);
          findings.admit(target, Type.Intrinsic.NULL, Findings.Certainty.POSSIBLE);
          findings.admit(target, Type.Intrinsic.UNDEFINED, Findings.Certainty.POSSIBLE);
        }
      } else {
        Type value = types.resolve(types.constraints.baseOf(member));
        takersOf(value, target).forEach(it -> passParts(value, it));
      }
    }
    depth--;
  }

  /** A value of type any that is taken to be there. */
  void passPresent(Type target) {
    findings.fill(target, Type.Intrinsic.ANY);
    findings.comesFromOutside(target);
  }

  /** Both sides can write to what they share, so each has to admit what the other does. */
  private void share(Type source, Type target) {
    pass(source, target);
    findings.fill(/* target= */ source, /* source= */ target);
    findings
        .nothingAddedTo(target)
        .forEach(it -> findings.admit(source, it, Findings.Certainty.ARRIVES));
  }

  /** The members of a type that a value may be meant as. */
  private List<Type> takersOf(Type value, Type target) {
    List<Type> all = types.members(target).stream().filter(Transfers::hasParts).toList();
    if (!hasParts(value) || all.contains(value)) {
      return List.of();
    }
    return all.size() == 1 ? all : all.stream().filter(it -> resembles(value, it)).toList();
  }

  private static boolean hasParts(Type resolved) {
    return resolved instanceof Structured || Tuples.elementsOf(resolved) != null;
  }

  private boolean resembles(Type value, Type member) {
    if (Tuples.elementsOf(value) != null || Tuples.elementsOf(member) != null) {
      return Tuples.elementsOf(value) != null && Tuples.elementsOf(member) != null;
    }
    Map<String, Property> given = types.shapeOf(value).properties();
    for (Property wanted : types.shapeOf(member).properties().values()) {
      Property own = given.get(wanted.name());
      if (own == null ? !wanted.is(Property.Trait.OPTIONAL) : contradicts(own, wanted)) {
        return false;
      }
    }
    return true;
  }

  private boolean contradicts(Property own, Property wanted) {
    return types.members(own.type()).stream()
        .anyMatch(
            it ->
                Primitives.isPrimitive(it)
                    && !Unions.isNothing(it)
                    && !types.isAssignable(it, wanted.type()));
  }

  private void passParts(Type source, Type target) {
    List<Type.Element> given = Tuples.elementsOf(source);
    List<Type.Element> wanted = Tuples.elementsOf(target);
    if (given != null && wanted != null) {
      for (int i = 0; i < Math.max(given.size(), wanted.size()); i++) {
        if (!given.isEmpty() && !wanted.isEmpty()) {
          share(itemAt(given, i), itemAt(wanted, i));
        }
      }
    } else if (target instanceof Structured.Instance to && to.symbol().isBuiltIn()) {
      passArguments(source, to);
    } else if (target instanceof Structured) {
      if (source instanceof Structured.Instance from
          && target instanceof Structured.Instance to
          && from.symbol() == to.symbol()) {
        passArguments(from, to);
      } else if (!isExhausted(source, target)) {
        passMembers(source, target);
      }
    }
  }

  /**
   * Generic methods lead from one pair of generic types to ever new instantiations of it, whose
   * places are all the same.
   */
  private boolean isExhausted(Type source, Type target) {
    return calls > 0
        && source instanceof Structured.Instance from
        && target instanceof Structured.Instance to
        && !(Variables.in(from).isEmpty() && Variables.in(to).isEmpty())
        && openPairs.merge(List.of(from.symbol(), to.symbol()), 1, Integer::sum) > OPEN_PAIRS;
  }

  private static Type itemAt(List<Type.Element> elements, int position) {
    return elements.get(Math.min(position, elements.size() - 1)).type();
  }

  /** A built-in takes the arguments of its kin in order: an Iterable, those of a Set. */
  private void passArguments(Type source, Structured.Instance target) {
    List<Type> given =
        source instanceof Structured.Instance it
                && (it.symbol().isBuiltIn() || it.symbol() == target.symbol())
            ? it.arguments()
            : Tuples.elementsOf(source) != null ? List.of(types.tuples.itemOf(source)) : List.of();
    List<Type> wanted = target.arguments();
    for (int i = 0; i < given.size() && given.size() == wanted.size(); i++) {
      share(given.get(i), wanted.get(i));
    }
  }

  private void passMembers(Type source, Type target) {
    Shape given = types.shapeOf(source);
    Shape wanted = types.shapeOf(target);
    for (Property own : given.properties().values()) {
      Property taker = wanted.properties().get(own.name());
      if (taker != null
          && taker.is(Property.Trait.OPTIONAL)
          && !own.is(Property.Trait.OPTIONAL)
          && types.members(own.type()).contains(Type.Intrinsic.UNDEFINED)) {
        clearedNames.add(own.name());
      }
      if (taker == null) {
        wanted.indexes().forEach(it -> pass(own.type(), it.value()));
      } else if (assignedNames.contains(own.name())) {
        pass(types.keys.readType(own), types.keys.readType(taker));
        share(own.type(), types.keys.readType(taker));
      } else {
        pass(types.keys.readType(own), types.keys.readType(taker));
      }
    }
    for (Shape.Index own : given.indexes()) {
      wanted.indexes().forEach(it -> share(own.value(), it.value()));
    }
    if (given.calls().size() == 1 && wanted.calls().size() == 1) {
      calls++;
      passCall(given.calls().get(0), types.signatures.open(wanted.calls().get(0)));
      calls--;
    }
  }

  private void passCall(CallSignature signature, Callable wanted) {
    Callable given = types.signatures.open(signature);
    boolean generic = signature.isGeneric();
    for (int i = 0; i < given.fixed().size(); i++) {
      Type argument = wanted.at(i);
      Type parameter = Objects.requireNonNull(given.at(i));
      // A generic function takes the nothing into its type argument.
      if (argument != null
          && !(generic
              && types.members(parameter).stream().anyMatch(Type.Variable.class::isInstance))) {
        pass(argument, parameter);
      }
    }
    pass(given.result(), wanted.result());
  }

  /** A member and the one that it overrides are one place to those who use them. */
  void inherit(Type own, Type base) {
    for (Property inherited : types.shapeOf(base).properties().values()) {
      Property member = types.shapeOf(own).properties().get(inherited.name());
      if (member != null && !member.origin().equals(inherited.origin())) {
        pass(types.keys.readType(member), types.keys.readType(inherited));
        if (!member.is(Property.Trait.METHOD)) {
          share(member.type(), types.keys.readType(inherited));
        }
      }
    }
  }

  /** The undefined of an optional property replaces what stands before a spread; tsc ignores it. */
  void spread(Type source, Type literal) {
    for (Type from : types.members(source)) {
      for (Type to : from instanceof Structured ? types.members(literal) : List.<Type>of()) {
        for (Property own : types.shapeOf(from).properties().values()) {
          Property taker =
              to instanceof Structured ? types.shapeOf(to).properties().get(own.name()) : null;
          if (taker != null
              && own.is(Property.Trait.OPTIONAL)
              && clearedNames.contains(own.name())) {
            pass(Type.Intrinsic.UNDEFINED, types.keys.readType(taker));
          }
        }
      }
    }
  }

  /** A cast lets an object lack properties, which then read as undefined. */
  void cast(Type source, Type target) {
    pass(source, target);
    Type value = types.resolve(source);
    if (Structured.OfValue.Kind.LITERAL.made(value)) {
      for (Type taker : takersOf(value, target)) {
        types.shapeOf(taker).properties().values().stream()
            .filter(it -> !types.shapeOf(value).properties().containsKey(it.name()))
            .forEach(it -> pass(Type.Intrinsic.UNDEFINED, types.keys.readType(it)));
      }
    }
  }
}
