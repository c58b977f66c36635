package dev.ts2java.translator.diff.shape;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The JSON that one place admits: the values of any of its alternatives.
 *
 * @param optional whether the place may be left out
 * @param checksDropped whether it is a sealed interface, under which a property that one member
 *     drops must fit another that declares it
 */
public record Shape(List<Alternative> alternatives, boolean optional, boolean checksDropped) {
  public static final Shape NOTHING = new Shape(List.of(), false, false);
  public static final Shape ABSENT = new Shape(List.of(), true, false);
  public static final Shape NULL = of(new Structure.Literal(null));
  public static final Shape BOOLEAN = literals(List.of(false, true));
  public static final Shape STRING = of(Structure.Scalar.STRING);
  public static final Shape NUMBER = of(Structure.Scalar.NUMBER);
  public static final Shape ANYTHING = union(List.of(NULL, of(Structure.Scalar.ANY)));

  public static Shape of(Structure structure) {
    return new Shape(List.of(new Alternative(structure, List.of(), List.of(), true)), false, false);
  }

  static Shape literals(List<Object> values) {
    return union(values.stream().map(it -> of(new Structure.Literal(it))).toList());
  }

  static Shape union(List<Shape> members) {
    return new Shape(
        members.stream().flatMap(it -> it.alternatives.stream()).distinct().toList(),
        members.stream().anyMatch(Shape::optional),
        members.stream().anyMatch(Shape::checksDropped));
  }

  /** The alternatives that a writer makes. A tolerant reader takes more. */
  public List<Alternative> written() {
    return alternatives.stream().filter(Alternative::written).toList();
  }

  public Shape with(List<Alternative> changed) {
    return new Shape(changed, optional, checksDropped);
  }

  public Shape optional(boolean changed) {
    return new Shape(alternatives, changed, checksDropped);
  }

  Shape or(Shape other) {
    return union(List.of(this, other));
  }

  /** The same, with values that a reader takes and no writer makes. */
  Shape tolerating(Shape more) {
    return or(more.map(it -> new Alternative(it.structure(), it.checks(), List.of(), false)));
  }

  /** After this, too, it is no longer the named type that it was. */
  Shape withoutNull() {
    return with(alternatives.stream().filter(it -> !it.isNull()).toList())
        .map(it -> new Alternative(it.structure(), it.checks(), List.of(), it.written()));
  }

  /** With a further check, after which it is no longer the named type that it was. */
  Shape checked(Check check) {
    return map(
        it ->
            new Alternative(
                it.structure(),
                Stream.concat(it.checks().stream(), Stream.of(check)).toList(),
                List.of(),
                it.written()));
  }

  /** As the values of a class. */
  Shape of(Alternative.Origin origin) {
    return map(
        it ->
            new Alternative(
                it.structure(),
                it.checks(),
                Stream.concat(Stream.of(origin), it.origins().stream()).toList(),
                it.written()));
  }

  private Shape map(UnaryOperator<Alternative> change) {
    return with(alternatives.stream().map(change).toList());
  }
}
