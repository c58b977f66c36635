package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.TypedArray;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers what the values of a Java type hold, and what can be done with them. */
public final class Shapes {
  private final CodePlan plan;
  private final ClassMembers members;
  private final Map<JavaType, List<Alternative>> alternatives = new ConcurrentHashMap<>();

  Shapes(CodePlan plan, ClassMembers members) {
    this.plan = plan;
    this.members = members;
  }

  public static boolean isDate(JavaType type) {
    return type.base() == Library.INSTANT || type.base() == Library.MUTABLE_DATE;
  }

  public static boolean isTypedArray(JavaType type) {
    return type.base() instanceof Library it && (it.type().isArray() || isOnBuffer(type));
  }

  /** Whether it is a typed array of the runtime's, and none of Java's arrays. */
  public static boolean isOnBuffer(JavaType type) {
    return type.base() instanceof Library it && TypedArray.class.isAssignableFrom(it.type());
  }

  /** The variables that a type mentions. */
  public static Stream<String> variablesIn(JavaType type) {
    return type.base() instanceof JavaType.Variable it
        ? Stream.of(it.name())
        : type.arguments().stream().flatMap(Shapes::variablesIn);
  }

  /** Java is only told of a bound that the arguments can be made to implement. */
  public boolean canBeBound(JavaType bound) {
    return plan.formOf(bound) instanceof Form.Data
        || plan.formOf(bound) instanceof Form.Union
        || bound.base() == Library.ERROR;
  }

  /** The members of a union at any depth; none for another type. */
  public List<Alternative> membersOf(JavaType union) {
    if (!(plan.formOf(union) instanceof Form.Union form)) {
      return List.of();
    }
    List<Alternative> all = alternatives.get(union);
    if (all == null) {
      all =
          form.members().stream()
              .map(id -> new JavaType(new JavaType.Own(id), union.arguments(), List.of()))
              .flatMap(this::alternativesIn)
              .toList();
      alternatives.put(union, all);
    }
    return all;
  }

  private Stream<Alternative> alternativesIn(JavaType type) {
    Form form = plan.formOf(type);
    return form instanceof Form.Union
        ? membersOf(type).stream()
        : Stream.of(
            new Alternative(
                type,
                form instanceof Form.Wrapper it
                    ? it.valueType().substitute(plan.bindings(type)).bare()
                    : type));
  }

  /**
   * The type argument to write for an item. Java infers a plain type by itself, but neither a
   * supertype nor an annotation.
   */
  public List<JavaType> explicit(JavaType item) {
    Form form = plan.formOf(item);
    boolean inferred =
        item.marks().isEmpty()
            && item.arguments().isEmpty()
            && item.base() != Library.OBJECT
            && item.base() != Library.ERROR
            && item.base() != Library.VOID
            && signatureOf(item) == null
            && !(form instanceof Form.Union)
            && !(form instanceof Form.Data it && it.kind() != Form.Kind.VALUE);
    return inferred ? List.of() : List.of(item);
  }

  /** The members that are left of a union, where an expression is narrowed; else all. */
  public List<Alternative> leftOf(JavaType union, Expr expression) {
    Expr value = expression instanceof Expr.Probe it ? it.operand() : expression;
    return value instanceof Expr.Narrowed it ? leftOf(membersOf(union), it) : membersOf(union);
  }

  private List<Alternative> leftOf(List<Alternative> all, Expr.Narrowed narrowed) {
    List<List<Alternative>> each =
        narrowed.members().stream().map(plan::of).map(type -> matching(all, type)).toList();
    return each.stream().anyMatch(List::isEmpty)
        ? all
        : all.stream().filter(it -> each.stream().anyMatch(found -> found.contains(it))).toList();
  }

  /**
   * The members that a type stands for. An instantiation of a generic union has types of its own.
   */
  private List<Alternative> matching(List<Alternative> all, JavaType type) {
    List<Alternative> same =
        all.stream()
            .filter(
                it ->
                    it.content().equals(type)
                        || (it.content().base().equals(type.base())
                            && !(type.base() instanceof JavaType.Own)))
            .toList();
    return !same.isEmpty()
        ? same
        : all.stream().filter(it -> outline(it.content()).equals(outline(type))).toList();
  }

  private Object outline(JavaType type) {
    Form form = plan.formOf(type);
    if (form instanceof Form.Data it && it.kind() != Form.Kind.CLASS) {
      return it.accessors().stream()
          .map(each -> List.of(each.key(), Optional.ofNullable(each.constant())))
          .collect(Collectors.toSet());
    }
    return form instanceof Form.Enumeration it ? it.valueType().base() : asWritten(type).base();
  }

  /** The type that a mapped string or number has in TypeScript; any other type itself. */
  public static JavaType asWritten(JavaType type) {
    Scalar written = type.base() instanceof JavaType.Foreign it ? it.written() : null;
    return written == Scalar.STRING ? Value.STRING : written == Scalar.NUMBER ? Value.DOUBLE : type;
  }

  /** The accessor for a key of a generated class, if it has one. */
  public Form.@Nullable Accessor accessorOf(JavaType type, String key) {
    Form form = plan.formOf(type);
    List<Form.Accessor> all =
        form instanceof Form.Data it
            ? it.accessors()
            : form instanceof Form.Tuple it
                ? it.items()
                : form instanceof Form.Union it ? it.shared() : List.of();
    // An item after the rest of a tuple has no fixed position.
    return all.stream()
        .takeWhile(it -> it.role() != Form.Role.REST)
        .filter(it -> it.key().equals(key) && it.role() != Form.Role.OTHERS)
        .findFirst()
        .orElse(null);
  }

  /** Whether values of a type may have a property. */
  public boolean has(JavaType type, String key) {
    return !(plan.formOf(type) instanceof Form.Data data)
        || accessorOf(type, key) != null
        || data.methods().stream().anyMatch(it -> it.key().equals(key))
        || othersOf(type) != null
        || members.field(type, key, false) != null
        || plan.isSubtype(type, Value.ERROR);
  }

  /** The map of the keys that an index signature adds to an object type. */
  public Form.@Nullable Accessor othersOf(JavaType type) {
    return plan.formOf(type) instanceof Form.Data it
        ? it.accessors().stream()
            .filter(each -> each.role() == Form.Role.OTHERS)
            .findFirst()
            .orElse(null)
        : null;
  }

  public JavaType typeOf(Form.Accessor accessor, JavaType owner) {
    return CodePlan.substitute(accessor.type(), plan.bindings(owner));
  }

  /** How a value of a function type is called; null for any other type. */
  public @Nullable Signature signatureOf(JavaType type) {
    if (plan.formOf(type) instanceof Form.Callback it) {
      Map<String, JavaType> bindings = plan.bindings(type);
      it.method().variables().forEach(bindings::remove);
      return Signature.of(it.method()).with(bindings);
    } else if (!(type.base() instanceof Library)) {
      return null;
    }
    Signature plain = signatureOf((Library) type.base(), type.arguments());
    return plain != null && type.has(JavaType.Flag.BLOCKING) ? plain.blocking(true) : plain;
  }

  private static @Nullable Signature signatureOf(Library function, List<JavaType> all) {
    return switch (function) {
      case RUNNABLE -> Signature.plain("run", all, null);
      case CONSUMER, BI_CONSUMER -> Signature.plain("accept", all, null);
      case PREDICATE, BI_PREDICATE -> Signature.plain("test", all, Value.BOOLEAN);
      case SUPPLIER, FUNCTION, BI_FUNCTION ->
          Signature.plain(
              function == Library.SUPPLIER ? "get" : "apply",
              all.subList(0, all.size() - 1),
              all.get(all.size() - 1));
      default -> null;
    };
  }

  /** The type of the items of a value that Java can iterate as it is; null for any other. */
  public @Nullable JavaType itemOf(JavaType type) {
    if (type.base() == Library.ITERABLE
        || type.base() == Library.ITERATOR
        || type.base() == Library.SET
        || type.base() == Library.LIST) {
      return type.arguments().get(0);
    }
    JavaType collection = plan.collectionAbove(type);
    if (collection != null) {
      return itemOf(collection);
    }
    ClassMembers.Method own = members.method(type, Function.ITERATOR, null, false);
    JavaType result = own == null ? null : own.signature().result();
    return result == null || result.arguments().isEmpty() ? null : result.arguments().get(0);
  }

  /** Whether iterating may start a generator, which has to be closed where the loop ends early. */
  public boolean isLazy(JavaType type) {
    return type.base() != Library.SET && type.base() != Library.LIST && itemOf(type) != null;
  }

  public @Nullable Object constantOf(Alternative member, String key) {
    Form.Accessor accessor = accessorOf(member.content(), key);
    return accessor == null || accessor.constant() == null ? null : accessor.constant().value();
  }

  public boolean hasAllOf(JavaType type, JavaType other) {
    return plan.formOf(other) instanceof Form.Data it
        && it.declared().stream().allMatch(each -> accessorOf(type, each.key()) != null);
  }
}
