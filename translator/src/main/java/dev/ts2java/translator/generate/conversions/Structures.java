package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Refusal;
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
        || data.accessors().stream().anyMatch(it -> it.role() == Form.Role.OTHERS)) {
      return null;
    } else if (!plan.mayBeView(target)) {
      throw Refusal.UNPLANNED_CONVERSION.of(frame.inMessage(value.type()), frame.inMessage(target));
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
              .filter(it -> memberFor(Value.NULL.typed(it.content()), members) != null)
              .toList();
      return fitting.isEmpty()
          ? null
          : narrowing().byMember(value, fitting, union, it -> coercions().plain(it, union));
    }
    if (plan.formOf(value.type()) instanceof Form.Data data
        && data.kind() != Form.Kind.VALUE
        && union.arguments().isEmpty()
        && members.stream().noneMatch(it -> it.wraps() || plan.isSubtype(value.type(), it.type()))
        && members.stream().allMatch(it -> shapes.hasAllOf(it.type(), value.type()))) {
      return dynamicValues().to(value, union);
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

  /**
   * The member that holds a value as it is, else the first that can hold it in another form, else
   * one that holds anything.
   */
  private @Nullable Alternative memberFor(Value value, List<Alternative> members) {
    Predicate<Alternative> holds = it -> plan.isSubtype(value.type().boxed(), it.content().boxed());
    return Stream.of(
            holds.and(it -> it.content().base() != Library.OBJECT),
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
      return data.kind() != Form.Kind.CLASS
          && data.accessors().stream()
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
                        || mayBecome(Value.NULL.typed(it.content()), target))
            .toList();
    return fitting.isEmpty()
        ? null
        : narrowing().byMember(value, fitting, target, it -> coercions().plain(it, target));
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
