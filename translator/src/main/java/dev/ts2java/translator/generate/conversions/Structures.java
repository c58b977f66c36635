package dev.ts2java.translator.generate.conversions;

import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * TypeScript's structural typing. An object type is made to implement each type that it flows into.
 * Where it cannot, its values get a view, which passes every read and write on.
 */
public final class Structures extends ConversionPart {

  public Structures(Frame frame) {
    super(frame);
  }

  /** A value as one of an object type that it does not implement; null where it cannot be. */
  public @Nullable Value asObject(Value value, JavaType target) {
    Form.Data data = (Form.Data) plan.classOf(target).form();
    if (plan.isSubtype(target, value.type())
        && (data.kind() == Form.Kind.CLASS || !shapes.hasAllOf(value.type(), target))) {
      return downcast(value, target);
    } else if (data.kind() == Form.Kind.CLASS
        && plan.formOf(value.type()) instanceof Form.Data own
        && own.kind() != Form.Kind.CLASS
        && plan.mayBeView(value.type())) {
      return dynamicValues().to(value, target);
    } else if (data.kind() == Form.Kind.CLASS
        || data.accessors().stream().anyMatch(it -> it.role() == Form.Role.OTHERS)
        || !plan.mayBeView(target)
        || new ViewRecords(frame).keepsGrowing(value.type(), target)) {
      return null;
    }
    frame.note(Check.VIEW);
    return new ViewRecords(frame).of(value, target);
  }

  /** A value as one of a subtype, which TypeScript does not check. */
  public Value downcast(Value value, JavaType type) {
    return plan.mayBeView(value.type())
        ? dynamicValues().to(value, type)
        : narrowing().cast(value, type);
  }

  /** Makes a value a member of a union; null where it is none. */
  public @Nullable Value intoUnion(Value value, JavaType union) {
    List<Alternative> members = shapes.membersOf(union);
    if (plan.formOf(value.type()) instanceof Form.Union) {
      List<Alternative> fitting =
          shapes.membersOf(value.type()).stream()
              .filter(
                  it ->
                      it.content().base() == Library.OBJECT
                          || memberFor(Value.NULL.typed(it.content()), members) != null)
              .toList();
      return fitting.isEmpty()
          ? null
          : narrowing().byMember(value, fitting, union, it -> ofMember(it, union));
    }
    if (plan.formOf(value.type()) instanceof Form.Data data
        && data.kind() != Form.Kind.VALUE
        && union.arguments().isEmpty()
        && members.stream().noneMatch(it -> it.wraps() || plan.isSubtype(value.type(), it.type()))
        && members.stream().allMatch(it -> shapes.hasAllOf(it.type(), value.type()))) {
      return dynamicValues().to(value, union);
    }
    if (dependsOnTag(value, members)) {
      return dynamicValues().to(value, union);
    } else if (isArray(value.type())
        && members.stream().noneMatch(it -> plan.isSubtype(value.type(), it.content()))
        && members.stream().filter(it -> plan.formOf(it.content()) instanceof Form.Tuple).count()
            > 1
        && value.is(Library.LIST)) {
      // Only its items can say which tuple it is.
      return null;
    }
    Alternative member = memberFor(value, members);
    if (member == null) {
      return generics().isBounded(value.type())
          ? coercions().plain(generics().bounded(value), union)
          : null;
    }
    Value inner = coercions().to(value, member.content());
    return member.wraps() ? Java.create(member.type(), inner).typed(union) : inner;
  }

  /** Whether an object could be several members, and only its tag's value says which. */
  private boolean dependsOnTag(Value value, List<Alternative> members) {
    if (!(plan.formOf(value.type()) instanceof Form.Data)
        || members.stream()
            .anyMatch(it -> plan.isSubtype(value.type(), it.content()) && !hasTagFor(value, it))) {
      return false;
    }
    return members.stream()
            .filter(it -> hasTagFor(value, it) && mayBecome(value, it.content()))
            .count()
        > 1;
  }

  private boolean hasTagFor(Value value, Alternative member) {
    return plan.formOf(member.content()) instanceof Form.Data data
        && data.declared().stream()
            .anyMatch(
                it -> {
                  Form.Accessor own = shapes.accessorOf(value.type(), it.key());
                  return it.constant() != null && own != null && own.constant() == null;
                });
  }

  /**
   * The member that holds a value as it is, else the first that can hold it in another form, else
   * one that holds anything.
   */
  private @Nullable Alternative memberFor(Value value, List<Alternative> members) {
    Predicate<Alternative> holds = it -> plan.isSubtype(value.type().boxed(), it.content().boxed());
    return Stream.of(
            holds.and(it -> it.content().base().equals(value.type().base())),
            holds.and(it -> it.content().base() != Library.OBJECT),
            it ->
                plan.formOf(it.content()) instanceof Form.Data data
                    && data.kind() == Form.Kind.CLASS
                    && it.content().base().equals(value.type().base()),
            it ->
                !(plan.formOf(it.content()) instanceof Form.Union)
                    && mayBecome(value, it.content()),
            it -> mayBecome(value, it.content()),
            holds)
        .flatMap(test -> members.stream().filter(test))
        .findFirst()
        .orElse(null);
  }

  private boolean mayBecome(Value value, JavaType type) {
    Form to = plan.formOf(type);
    Form from = plan.formOf(value.type());
    Value other = Value.NULL.typed(type);
    if (to instanceof Form.Enumeration it) {
      return value.constant() != null
          ? it.members().stream().anyMatch(each -> each.value().equals(value.constant()))
          : from instanceof Form.Enumeration own
              ? own.members().stream()
                  .anyMatch(
                      one ->
                          it.members().stream().anyMatch(each -> each.value().equals(one.value())))
              : it.valueType().equals(value.content())
                  || (it.valueType().base() == Library.OBJECT
                      && from == null
                      && value.type().arguments().isEmpty());
    } else if (to instanceof Form.Union) {
      // A member that is a type argument may be a union itself.
      return from instanceof Form.Union
          ? value.type().base().equals(type.base())
          : memberFor(value, shapes.membersOf(type)) != null;
    } else if (to instanceof Form.Data data && from instanceof Form.Data) {
      return data.kind() == Form.Kind.CLASS
          ? type.base().equals(value.type().base())
          : data.accessors().stream()
              .allMatch(it -> admits(it, shapes.accessorOf(value.type(), it.key())));
    }
    JavaType own = from instanceof Form.Enumeration it ? it.valueType() : value.content();
    return Shapes.asWritten(own).base().equals(Shapes.asWritten(type).base())
        || (from instanceof Form.Data it
            && it.kind() != Form.Kind.CLASS
            && type.base() == Library.MAP
            && type.arguments().get(0).equals(Value.STRING)
            && plan.formOf(type.arguments().get(1).content()) instanceof Form.Union)
        || (Value.NULL.typed(own).isNumber() && other.isNumber())
        || (isArray(own) && isArray(type))
        || (type.base() == Library.ITERABLE && iterables().isIterable(value))
        || (shapes.signatureOf(own) != null && shapes.signatureOf(type) != null);
  }

  private boolean isArray(JavaType type) {
    return type.base() == Library.LIST || plan.formOf(type) instanceof Form.Tuple;
  }

  private static boolean admits(Form.Accessor wanted, Form.@Nullable Accessor given) {
    return given == null
        ? wanted.type().state().admitsUndefined()
        : wanted.constant() == null
            || given.constant() == null
            || wanted.constant().equals(given.constant());
  }

  /** A value of a union as one of a type that the members which are left of it all fit. */
  public @Nullable Value outOfUnion(Value value, JavaType target) {
    List<Alternative> members = shapes.membersOf(value.type());
    List<Alternative> fitting =
        members.stream()
            .filter(
                it ->
                    plan.isSubtype(it.content().boxed(), target.boxed())
                        || it.content().base() == Library.OBJECT
                        || mayBecome(Value.NULL.typed(it.content()), target))
            .toList();
    // A view may show less of its object than there is.
    boolean mayHideIt =
        plan.formOf(target) instanceof Form.Data
            && members.stream()
                .anyMatch(
                    it ->
                        !fitting.contains(it)
                            && plan.mayBeView(it.content())
                            && shapes.hasAllOf(target, it.content())
                            && plan.formOf(it.content()) instanceof Form.Data data
                            && data.declared().stream().allMatch(each -> each.constant() == null));
    if (mayHideIt) {
      return dynamicValues().to(value, target);
    }
    return fitting.isEmpty()
        ? null
        : narrowing().byMember(value, fitting, target, it -> ofMember(it, target));
  }

  /** A member that holds any value may hold one of the type. */
  private Value ofMember(Value value, JavaType target) {
    return value.is(Library.OBJECT)
            && shapes.membersOf(target).stream()
                .noneMatch(it -> it.content().base() == Library.OBJECT)
        ? coercions().to(value, target)
        : coercions().plain(value, target);
  }

  /**
   * Whether a value of a generic class is one of another instantiation as it is, which Java's
   * invariance denies.
   */
  public boolean differsOnlyInArguments(JavaType type, JavaType target) {
    JavaType own = type;
    while (own != null && !own.base().equals(target.base())) {
      own = plan.baseOf(own);
    }
    if (own == null
        || !(plan.formOf(target) instanceof Form.Data data)
        || target.arguments().isEmpty()) {
      return false;
    }
    List<JavaType> arguments = own.arguments();
    return IntStream.range(0, arguments.size())
        .allMatch(
            i ->
                isHeldAlike(
                    arguments.get(i), target.arguments().get(i), data.kind() == Form.Kind.CLASS));
  }

  /**
   * A view can convert what another type holds, so only a class takes a value of type any on trust.
   */
  private boolean isHeldAlike(JavaType own, JavaType wanted, boolean trusting) {
    return own.equals(wanted)
        || wanted.equals(Value.ANY)
        || own.equals(Value.VOID)
        || (trusting
            && (own.equals(Value.ANY)
                || Stream.of(own, wanted)
                    .anyMatch(it -> it.content().base() == Library.VOID && !it.state().wraps())))
        || (!own.state().wraps()
            && (own.state() == NullState.PLAIN
                ? !wanted.state().wraps()
                : own.state() == wanted.state())
            && plan.isSubtype(own.content(), wanted.content()));
  }
}
