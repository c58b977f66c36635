package dev.ts2java.frontend.ir;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds which members of a union an expression may be. */
public final class Alternatives {
  private final Definitions types;
  private final MemberTable members;

  public Alternatives(Definitions types) {
    this.types = types;
    this.members = new MemberTable(types);
  }

  /**
   * The members that are left of a union where an expression of it is narrowed, else all; any other
   * type alone.
   */
  public List<DataType> leftOf(DataType type, Expr expression) {
    Expr value = expression instanceof Expr.Probe it ? it.operand() : expression;
    List<DataType> all = types.casesOf(type);
    if (!types.isUnion(type) || !(value instanceof Expr.Narrowed narrowed)) {
      return all;
    }
    List<List<DataType>> each = narrowed.members().stream().map(it -> matching(all, it)).toList();
    return each.stream().anyMatch(List::isEmpty)
        ? all
        : all.stream().filter(it -> each.stream().anyMatch(found -> found.contains(it))).toList();
  }

  /**
   * The types whose properties a typed expression may bring where it is spread. Each branch of a
   * choice counts by itself.
   */
  public List<DataType> spreadBy(Expr source, UnaryOperator<DataType> bounded) {
    if (source instanceof Expr.Conditional it) {
      return Stream.of(it.whenTrue(), it.whenFalse())
          .flatMap(each -> spreadBy(each, bounded).stream())
          .toList();
    }
    return source instanceof Expr.Binary it && it.operator().equals("&&")
        ? spreadBy(it.right(), bounded)
        : leftOf(bounded.apply(source.valueType().type()), source);
  }

  /**
   * The members that a type stands for. An instantiation of a generic union has types of its own.
   */
  private List<DataType> matching(List<DataType> all, DataType type) {
    Subtyping subtyping = new Subtyping(types);
    List<DataType> same =
        all.stream()
            .filter(
                it ->
                    subtyping.areAlike(it, type)
                        || (Definitions.idOf(type) < 0 && DataTypes.haveSameHead(it, type)))
            .toList();
    return !same.isEmpty() ? same : all.stream().filter(it -> looksLike(it, type)).toList();
  }

  private boolean looksLike(DataType member, DataType type) {
    if (types.isShape(member) && types.isShape(type)) {
      return outline(member).equals(outline(type));
    }
    return (types.signatureOf(member) != null && types.signatureOf(type) != null)
        || DataTypes.haveSameHead(types.underlying(member), types.underlying(type));
  }

  private Set<List<Object>> outline(DataType type) {
    return members.fieldsOf(type).stream()
        .map(
            it ->
                List.<Object>of(it.member().key(), Optional.ofNullable(MemberTable.constantOf(it))))
        .collect(Collectors.toSet());
  }
}
