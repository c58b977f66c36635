package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Constraints;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reports a value that does not fit where it is put, at the innermost part that is to blame. */
final class Mismatches {
  /** tsc lists this many missing properties before it counts them. */
  private static final int LISTED = 5;

  private final Checker checker;
  private final Types types;
  private final ExcessProperties excess;

  Mismatches(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
    this.excess = new ExcessProperties(checker);
  }

  /** Whether a value fits; an object literal must also have no property that is not wanted. */
  boolean fits(@Nullable Expression value, Type source, Type target, Relation relation) {
    return types.fits(source, target, relation)
        && (value == null || excess.find(value, target) == null);
  }

  private boolean fits(@Nullable Expression value, Type source, Type target) {
    return fits(value, source, target, Relation.PLAUSIBLE);
  }

  void require(@Nullable Expression value, Type source, Type target, Span place, Problem problem) {
    if (fits(value, source, target)) {
      reportDoubt(source, target, place);
    } else {
      explain(value, source, target, place, problem).forEach(checker::report);
    }
  }

  /** Says so where a value was let through only because we cannot decide. */
  void reportDoubt(Type source, Type target, Span place) {
    if (types.isUndecided(source, target)) {
      checker.report(Problem.UNDECIDED.at(place, checker.text(source), checker.text(target)));
    }
  }

  /** The errors for a value that does not fit; there is at least one. */
  List<Diagnostic> explain(
      @Nullable Expression value, Type source, Type target, Span place, Problem problem) {
    List<Diagnostic> inner =
        value == null ? List.of() : inside(Forms.withoutParentheses(value), source, target);
    if (!inner.isEmpty()) {
      return inner;
    }
    Diagnostic unwanted = value == null ? null : excess.find(value, target);
    return List.of(unwanted != null ? unwanted : whole(value, source, target, place, problem));
  }

  private List<Diagnostic> inside(Expression value, Type source, Type target) {
    List<Diagnostic> found = new ArrayList<>();
    if (value instanceof Expression.Cast it && Forms.isConstAssertion(it)) {
      return inside(it.operand(), source, target);
    } else if (value instanceof Expression.ObjectLiteral it) {
      for (Expression.Entry entry : it.entries()) {
        String name = checker.objects.nameOf(entry);
        Type given = name == null ? null : types.properties.read(source, name);
        Type wanted = name == null ? null : wantedFor(it, target, name);
        if (given != null && wanted != null) {
          part(
              ObjectLiterals.valueOf(entry),
              given,
              wanted,
              ObjectLiterals.labelOf(entry).span(),
              found);
        }
      }
    } else if (value instanceof Expression.ArrayLiteral it) {
      elements(it, target, found);
    } else if (value instanceof Expression.Arrow it
        && it.body() instanceof Expression body
        && it.signature().parameters().stream().allMatch(each -> each.type() == null)) {
      CallSignature given = types.signatures.soleSignatureOf(source);
      List<CallSignature> wanted = types.shapeOf(target).calls();
      if (given != null && wanted.size() == 1) {
        part(
            it.async() ? null : body,
            types.signatures.open(given).result(),
            types.signatures.open(wanted.get(0)).result(),
            body.span(),
            found);
      }
    }
    return found;
  }

  /** As in tsc, each position from the first spread on may hold any of what follows. */
  private void elements(Expression.ArrayLiteral literal, Type target, List<Diagnostic> found) {
    Type list = types.unions.filter(target, it -> Tuples.elementsOf(it) != null);
    List<Expression> all = literal.elements();
    int fixed = (int) all.stream().takeWhile(it -> !(it instanceof Expression.Spread)).count();
    Type later =
        types.unions.of(all.subList(fixed, all.size()).stream().map(this::itemOf).toList());
    for (int i = 0; i < all.size() && list != Type.Intrinsic.NEVER; i++) {
      Expression element = all.get(i);
      Type wanted = types.properties.read(list, String.valueOf(i));
      if (wanted != null && wanted != Type.Intrinsic.UNDEFINED) {
        part(
            element instanceof Expression.Spread ? null : element,
            i < fixed ? itemOf(element) : later,
            wanted,
            element.span(),
            found);
      }
    }
  }

  private Type itemOf(Expression element) {
    Type type =
        checker.typings.narrowed.getOrDefault(
            element instanceof Expression.Spread it ? it.operand() : element, Type.Intrinsic.ANY);
    return element instanceof Expression.Spread
        ? types.unions.map(
            type,
            it ->
                Objects.requireNonNullElse(
                    checker.iteration.itemOf(types.resolve(it), false), Type.Intrinsic.NEVER))
        : type;
  }

  private void part(
      @Nullable Expression value, Type given, Type wanted, Span place, List<Diagnostic> found) {
    if (!fits(value, given, wanted)) {
      found.addAll(explain(value, given, wanted, place, Problem.NOT_ASSIGNABLE));
    }
  }

  /**
   * What the target wants of a property: by all its members, or by the one that is most like the
   * literal.
   */
  private @Nullable Type wantedFor(Expression.ObjectLiteral literal, Type target, String name) {
    Type objects =
        types.unions.filter(target, it -> !Primitives.isPrimitive(it) && !Constraints.isOpen(it));
    Type shared = objects == Type.Intrinsic.NEVER ? null : types.properties.read(objects, name);
    if (shared != null) {
      return shared;
    }
    Set<String> written =
        literal.entries().stream().map(checker.objects::nameOf).collect(Collectors.toSet());
    return types.members(checker.contexts.discriminated(objects, literal)).stream()
        .max(
            Comparator.comparingLong(
                it ->
                    types.shapeOf(it).properties().keySet().stream()
                        .filter(written::contains)
                        .count()))
        .map(it -> types.properties.read(it, name))
        .orElse(null);
  }

  String sentence(Type source, Type target) {
    return Problem.NOT_ASSIGNABLE.at(null, shown(source, target), checker.text(target)).message();
  }

  /** A literal is shown as its primitive where no literal could have fitted. */
  private String shown(Type source, Type target) {
    boolean literals =
        checker.facts.mayBe(
                target,
                it ->
                    Primitives.valueOf(it) != null && !(Primitives.valueOf(it) instanceof Boolean))
            || types.isGeneric(target);
    return checker.text(literals ? source : types.widening.literals(source));
  }

  private Diagnostic whole(
      @Nullable Expression value, Type source, Type target, Span place, Problem problem) {
    Type from = apparent(types.resolve(source));
    Type to =
        types.resolve(checker.facts.mayBeNullish(source) ? target : checker.facts.present(target));
    String given = shown(source, target);
    String wanted = checker.text(target);
    List<String> missing = Reasons.missing(types, from, to);
    boolean plain = problem == Problem.NOT_ASSIGNABLE;
    if (types.sharesNothing(from, to)) {
      return (fitsOnceCalled(from, to) ? Problem.NOT_CALLED : Problem.NOTHING_IN_COMMON)
          .at(place, given, wanted);
    } else if (plain
        && Tuples.isReadonly(from)
        && Tuples.elementsOf(to) != null
        && !Tuples.isReadonly(to)) {
      return Problem.READONLY_ARRAY.at(place, given, wanted);
    } else if (plain && !missing.isEmpty()) {
      Problem lack =
          missing.size() == 1
              ? Problem.PROPERTY_MISSING
              : missing.size() <= LISTED
                  ? Problem.PROPERTIES_MISSING
                  : Problem.MANY_PROPERTIES_MISSING;
      return lack.at(
          place,
          given,
          wanted,
          String.join("', '", missing.subList(0, Math.min(LISTED, missing.size()))));
    }
    Problem chosen = problem;
    if (setsAbsentToUndefined(from, to) && (plain || problem == Problem.BAD_ARGUMENT)) {
      chosen = plain ? Problem.NOT_EXACTLY_OPTIONAL : Problem.ARGUMENT_NOT_EXACTLY_OPTIONAL;
    }
    Diagnostic error = chosen.at(place, given, wanted);
    Type refused =
        types.unions.filter(checker.facts.nullishIn(source), it -> !types.isAssignable(it, target));
    return refused != Type.Intrinsic.NEVER
        ? checker.nulls.explained(error, value, refused, Nulls.Need.VALUE)
        : new Reasons(checker).added(error, source, target);
  }

  /** What has no members to miss is taken as {@code {}}. */
  private Type apparent(Type resolved) {
    boolean bare =
        resolved == Type.Intrinsic.OBJECT
            || (resolved == Type.Intrinsic.UNKNOWN && !checker.strictness.strictNullChecks());
    return bare ? checker.facts.anyValue() : resolved;
  }

  private boolean fitsOnceCalled(Type source, Type target) {
    return types.shapeOf(source).calls().stream()
        .limit(1)
        .anyMatch(it -> types.isAssignable(types.signatures.open(it).result(), target));
  }

  private boolean setsAbsentToUndefined(Type source, Type target) {
    return !(target instanceof Type.Tuple)
        && types.shapeOf(target).properties().values().stream()
            .filter(types.properties::isExactlyOptional)
            .map(it -> types.shapeOf(source).properties().get(it.name()))
            .anyMatch(it -> it != null && checker.facts.mayBeUndefined(types.keys.readType(it)));
  }
}
