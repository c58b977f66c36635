package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads variables, properties and elements. */
final class Places {
  /** For how long a member keeps its value, as far as the Nullness Checker and we can tell. */
  enum Holds {
    ALWAYS,
    UNTIL_A_CALL,
    /** The Nullness Checker takes its accessor for a call like any other. */
    UNFOLLOWED
  }

  private final Frame frame;

  Places(Frame frame) {
    this.frame = frame;
  }

  Value read(Expr node) {
    Value value;
    if (node instanceof Expr.Read it) {
      value = frame.valueOf(it.variable());
      value =
          value.type().equals(Value.ERROR) && frame.demands.has(Demands.Kind.THROWN_VALUES)
              ? value.typed(JavaType.of(Library.OBJECT))
              : value;
    } else if (node instanceof Expr.Property it) {
      value =
          it.owner() instanceof Expr.ClassName owner
              ? staticMember(owner, it.name())
              : property(ownerOf(it), it);
    } else {
      value =
          node instanceof Expr.Index it
              ? new Elements(frame).index(it)
              : escaping((Expr.Self) node);
    }
    if (!frame.known.isFixed(value.path())) {
      frame.order.noteRead();
    }
    return value;
  }

  /** While an object is constructed, its members can be used all the same. */
  Value ownerOf(Expr.Property node) {
    return node.owner() instanceof Expr.Self it
        ? self(it)
        : frame.generics.bounded(frame.expressions.present(node.owner()));
  }

  /**
   * The Nullness Checker takes an object of a final class to be made once its fields are assigned.
   * Anywhere else, TypeScript trusts the code, and so does the Java.
   */
  private Value escaping(Expr.Self node) {
    Value self = self(node);
    if (!frame.constructing || node.of() == Expr.Self.Of.LITERAL) {
      return self;
    }
    if (frame.inConstructor
        && !frame.program.members.isExtended(frame.owner)
        && comesAfterFields(node)) {
      frame.demands.ask(Demands.Kind.FINAL, frame.owner.id());
      return self;
    }
    return frame.query(self.type(), "$T.early($L)", Js.class, self);
  }

  private boolean comesAfterFields(Expr.Self node) {
    return Objects.requireNonNull(frame.plan.codeOf(frame.owner.id())).constructor().body().stream()
        .dropWhile(
            it -> it.span().start() > node.span().start() || it.span().end() < node.span().end())
        .map(
            it ->
                it instanceof Stmt.Comment
                    || (it instanceof Stmt.Evaluate each && each.expression() instanceof Expr.Call))
        .reduce(Boolean::logicalAnd)
        .orElse(false);
  }

  private Value self(Expr.Self node) {
    frame.known.fix("this");
    if (node.of() == Expr.Self.Of.LITERAL) {
      return frame.local("this", frame.literals.element());
    }
    JavaType base =
        node.of() == Expr.Self.Of.BASE ? frame.program.members.baseOf(frame.owner.type()) : null;
    String word = base == null ? "this" : "super";
    JavaType type = base == null ? frame.owner.type() : base;
    return frame.literals.isEmpty()
        ? frame.local(word, type)
        : Value.of(type, frame.code("$T.$L", frame.scope.name(frame.owner.name()), word));
  }

  /** Notes that a method of a value is called, which for {@code this} may be before it is made. */
  void calling(Value owner, String method) {
    if (frame.constructing && ("this".equals(owner.path()) || "super".equals(owner.path()))) {
      frame.demands.ask(Demands.Kind.EARLY, method);
    }
  }

  Value staticMember(Expr.ClassName owner, String key) {
    JavaType type = frame.plan.plan().get(owner.definition()).type();
    ClassMembers.Field field = frame.program.members.field(type, key, true);
    ClassMembers.Method getter =
        frame.program.members.method(type, key, Function.Trait.GETTER, true);
    if (field != null) {
      Value value =
          Value.of(
              field.type(),
              frame.code("$T.$L", frame.scope.name(field.owner().name()), field.name()));
      return value.at(value.code().toString());
    } else if (getter != null) {
      return new Invocations(frame).withoutArguments(frame.calls.homeOf(getter.owner()), getter);
    }
    throw Refusal.STATIC_METHOD_AS_VALUE.of(key);
  }

  Value property(Value owner, Expr.Property node) {
    List<Narrowing.Member> members = frame.narrowing.leftOf(owner.type(), node.owner());
    if (members.size() > 1
        && members.stream()
            .allMatch(it -> frame.comparisons.constantOf(it, node.name()) instanceof Boolean)) {
      return frame.narrowing.isOneOf(
          owner, it -> Objects.equals(frame.comparisons.constantOf(it, node.name()), true));
    }
    return members.isEmpty() || accessorOf(owner.type(), node.name()) != null
        ? field(owner, node.name())
        : frame.narrowing.byMember(
            owner,
            members,
            null,
            it ->
                frame.plan.formOf(it.type()) instanceof Form.Data && !has(it.type(), node.name())
                    ? Value.UNDEFINED
                    : field(it, node.name()));
  }

  /** The accessor for a key of a generated class, if it has one. */
  Form.@Nullable Accessor accessorOf(JavaType type, String key) {
    Form form = frame.plan.formOf(type);
    List<Form.Accessor> all =
        form instanceof Form.Data it
            ? it.accessors()
            : form instanceof Form.Tuple it
                ? it.items()
                : form instanceof Form.Union it ? it.shared() : List.of();
    return all.stream()
        .filter(
            it ->
                it.key().equals(key)
                    && it.role() != Form.Role.OTHERS
                    && it.role() != Form.Role.REST)
        .findFirst()
        .orElse(null);
  }

  /** Whether values of a type may have a property. */
  boolean has(JavaType type, String key) {
    return !(frame.plan.formOf(type) instanceof Form.Data data)
        || accessorOf(type, key) != null
        || data.methods().stream().anyMatch(it -> it.key().equals(key))
        || othersOf(type) != null
        || frame.program.members.field(type, key, false) != null
        || frame.plan.isSubtype(type, Value.ERROR);
  }

  /** The map of the keys that an index signature adds to an object type. */
  Form.@Nullable Accessor othersOf(JavaType type) {
    return frame.plan.formOf(type) instanceof Form.Data it
        ? it.accessors().stream()
            .filter(each -> each.role() == Form.Role.OTHERS)
            .findFirst()
            .orElse(null)
        : null;
  }

  JavaType typeOf(Form.Accessor accessor, JavaType owner) {
    return CodePlan.substitute(accessor.type(), frame.plan.bindings(owner));
  }

  /** The field of a class that code at this place uses without an accessor, if any. */
  ClassMembers.@Nullable Field directField(JavaType owner, String key) {
    ClassMembers.Field field = frame.program.members.field(owner, key, false);
    return field != null
            && (field.accessor() == null
                || (field.owner().id() == frame.owner.id()
                    && frame.plan.classOf(owner).id() == frame.owner.id()))
        ? field
        : null;
  }

  Value field(Value owner, String key) {
    ClassMembers.Field field = frame.program.members.field(owner.type(), key, false);
    ClassMembers.Method getter =
        frame.program.members.method(owner.type(), key, Function.Trait.GETTER, false);
    Form.Accessor accessor = accessorOf(owner.type(), key);
    if (field != null && directField(owner.type(), key) != null) {
      boolean unsure =
          frame.constructing
              && "this".equals(owner.path())
              && !(frame.inConstructor && frame.depth == 1)
              && field.type().state() == NullState.PLAIN
              && !field.type().isPrimitive();
      return step(
          owner,
          unsure ? field.type().in(NullState.NULLABLE_OPTIONAL) : field.type(),
          field.name(),
          field.declared().writes() == ClassCode.Writes.ONCE && !frame.constructing
              ? Holds.ALWAYS
              : Holds.UNTIL_A_CALL);
    } else if (field != null) {
      calling(owner, field.name());
      return step(owner, field.shown(), field.name() + "()", Holds.UNTIL_A_CALL);
    } else if (getter != null) {
      calling(owner, getter.signature().name());
      return new Invocations(frame).withoutArguments(frame.calls.before(owner), getter);
    } else if (accessor != null && !frame.plan.isSubtype(owner.type(), Value.ERROR)) {
      Value value =
          step(
              owner,
              typeOf(accessor, owner.type()),
              accessor.name() + "()",
              holds(owner.type(), key));
      return frame.program.facts.mayHoldUndefined(frame.plan.classOf(owner.type()).id(), key)
          ? frame.states.unproved(value)
          : value;
    }
    return BuiltInProperties.read(frame, owner, key);
  }

  /**
   * The Nullness Checker follows fields, and the accessors of classes, but not those of interfaces.
   */
  private Holds holds(JavaType owner, String key) {
    Form form = frame.plan.formOf(owner);
    Form.Changes changes =
        form instanceof Form.Tuple it
            ? it.changes()
            : form instanceof Form.Data it && it.kind() == Form.Kind.VALUE && !it.wide()
                ? it.changes()
                : null;
    return changes == null
        ? Holds.UNFOLLOWED
        : changes.written().contains(key) ? Holds.UNTIL_A_CALL : Holds.ALWAYS;
  }

  Value step(Value owner, JavaType type, String member, Holds holds) {
    String path =
        holds == Holds.UNFOLLOWED || owner.path() == null ? null : owner.path() + "." + member;
    if (holds == Holds.UNFOLLOWED) {
      frame.known.afterCall();
    } else if (holds == Holds.ALWAYS && path != null && frame.known.isFixed(owner.path())) {
      frame.known.fix(path);
    }
    return frame.pure(type, Binds.PRIMARY, "$L.$L", Frame.receiver(owner), member).at(path);
  }
}
