package dev.ts2java.translator.emit.code;

import dev.ts2java.translator.emit.Decisions.Check;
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
final class Structures {
  private final Frame frame;

  Structures(Frame frame) {
    this.frame = frame;
  }

  /** A value as one of an object type that it does not implement; null where it cannot be. */
  @Nullable Value asObject(Value value, JavaType target) {
    Form.Data data = (Form.Data) frame.plan.classOf(target).form();
    if (frame.plan.isSubtype(target, value.type())
        && (data.kind() == Form.Kind.CLASS || !hasAllOf(value.type(), target))) {
      return downcast(value, target);
    } else if (data.kind() == Form.Kind.CLASS
        && frame.plan.formOf(value.type()) instanceof Form.Data own
        && own.kind() != Form.Kind.CLASS
        && frame.plan.mayBeView(value.type())) {
      return new DynamicValues(frame).to(value, target);
    } else if (data.kind() == Form.Kind.CLASS
        || data.accessors().stream().anyMatch(it -> it.role() == Form.Role.OTHERS)) {
      return null;
    } else if (!frame.plan.mayBeView(target)) {
      return null;
    }
    frame.note(Check.VIEW);
    String view = frame.program.views.nameOf(frame, value.type(), target);
    boolean generic =
        Stream.concat(Generics.in(value.type()), Generics.in(target)).findAny().isPresent();
    return frame.made(target, "new $L$L($L)", view, generic ? "<>" : "", value);
  }

  boolean hasAllOf(JavaType type, JavaType other) {
    return frame.plan.formOf(other) instanceof Form.Data it
        && it.declared().stream()
            .allMatch(each -> frame.places.accessorOf(type, each.key()) != null);
  }

  /** A value as one of a subtype, which TypeScript does not check. */
  Value downcast(Value value, JavaType type) {
    return frame.plan.mayBeView(value.type())
        ? new DynamicValues(frame).to(value, type)
        : frame.narrowing.cast(value, type);
  }

  /** Makes a value a member of a union; null where it is none. */
  @Nullable Value intoUnion(Value value, JavaType union) {
    List<Narrowing.Member> members = frame.narrowing.membersOf(union);
    if (frame.plan.formOf(value.type()) instanceof Form.Union) {
      List<Narrowing.Member> fitting =
          frame.narrowing.membersOf(value.type()).stream()
              .filter(it -> memberFor(Value.NULL.typed(it.content()), members) != null)
              .toList();
      return fitting.isEmpty()
          ? null
          : frame.narrowing.byMember(value, fitting, union, it -> frame.coercions.plain(it, union));
    }
    if (frame.plan.formOf(value.type()) instanceof Form.Data data
        && data.kind() != Form.Kind.VALUE
        && union.arguments().isEmpty()
        && members.stream()
            .noneMatch(it -> it.wraps() || frame.plan.isSubtype(value.type(), it.type()))
        && members.stream().allMatch(it -> hasAllOf(it.type(), value.type()))) {
      return new DynamicValues(frame).to(value, union);
    }
    Narrowing.Member member = memberFor(value, members);
    if (member == null) {
      return frame.generics.isBounded(value.type())
          ? frame.coercions.plain(frame.generics.bounded(value), union)
          : null;
    }
    Value inner = frame.coercions.to(value, member.content());
    return member.wraps() ? frame.made(union, "new $T($L)", member.type(), inner) : inner;
  }

  /**
   * The member that holds a value as it is, else the first that can hold it in another form, else
   * one that holds anything.
   */
  private Narrowing.@Nullable Member memberFor(Value value, List<Narrowing.Member> members) {
    Predicate<Narrowing.Member> holds =
        it -> frame.plan.isSubtype(value.type().boxed(), it.content().boxed());
    return Stream.of(
            holds.and(it -> it.content().base() != Library.OBJECT),
            it -> mayBecome(value, it.content()),
            holds)
        .flatMap(test -> members.stream().filter(test))
        .findFirst()
        .orElse(null);
  }

  private boolean mayBecome(Value value, JavaType type) {
    Form to = frame.plan.formOf(type);
    Form from = frame.plan.formOf(value.type());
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
    } else if (to instanceof Form.Data data && from instanceof Form.Data) {
      return data.kind() != Form.Kind.CLASS
          && data.accessors().stream()
              .allMatch(it -> admits(it, frame.places.accessorOf(value.type(), it.key())));
    }
    JavaType own = from instanceof Form.Enumeration it ? it.valueType() : value.content();
    return MappedValues.asWritten(own).base().equals(MappedValues.asWritten(type).base())
        || (from instanceof Form.Data it
            && it.kind() != Form.Kind.CLASS
            && type.base() == Library.MAP
            && type.arguments().get(0).equals(Value.STRING)
            && frame.plan.formOf(type.arguments().get(1).content()) instanceof Form.Union)
        || (Value.NULL.typed(own).isNumber() && other.isNumber())
        || (isArray(own) && isArray(type))
        || (frame.lambdas.signatureOf(own) != null && frame.lambdas.signatureOf(type) != null);
  }

  private boolean isArray(JavaType type) {
    return type.base() == Library.LIST || frame.plan.formOf(type) instanceof Form.Tuple;
  }

  private static boolean admits(Form.Accessor wanted, Form.@Nullable Accessor given) {
    return given == null
        ? wanted.type().state().admitsUndefined()
        : wanted.constant() == null
            || given.constant() == null
            || wanted.constant().equals(given.constant());
  }

  /** A value of a union as one of a type that the members which are left of it all fit. */
  @Nullable Value outOfUnion(Value value, JavaType target) {
    List<Narrowing.Member> members = frame.narrowing.membersOf(value.type());
    List<Narrowing.Member> fitting =
        members.stream()
            .filter(
                it ->
                    frame.plan.isSubtype(it.content().boxed(), target.boxed())
                        || mayBecome(Value.NULL.typed(it.content()), target))
            .toList();
    return fitting.isEmpty()
        ? null
        : frame.narrowing.byMember(value, fitting, target, it -> frame.coercions.plain(it, target));
  }

  /**
   * Whether a value of a generic class is one of another instantiation as it is, which Java's
   * invariance denies.
   */
  boolean differsOnlyInArguments(JavaType type, JavaType target) {
    JavaType own = type;
    while (own != null && !own.base().equals(target.base())) {
      own = frame.plan.baseOf(own);
    }
    if (own == null
        || !(frame.plan.formOf(target) instanceof Form.Data data)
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
            && frame.plan.isSubtype(own.content(), wanted.content()));
  }
}
