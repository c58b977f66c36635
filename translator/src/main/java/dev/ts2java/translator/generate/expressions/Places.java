package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.ClassMembers;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.conversions.NullStates;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.SchemaPlan;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads variables, properties and elements. */
public final class Places extends ExpressionPart {

  public Places(Frame frame) {
    super(frame);
  }

  public Value read(Expr node) {
    Value value;
    if (node instanceof Expr.Read it) {
      value = frame.valueOf(it.variable());
      value =
          value.type().equals(Value.ERROR)
                  && frame.program.facts.values().mayHoldThrownValue(it.variable())
              ? value.typed(JavaType.of(Library.OBJECT))
              : value;
    } else if (node instanceof Expr.Property it) {
      value =
          it.owner() instanceof Expr.ClassName owner
              ? staticMember(owner, it.name())
              : property(ownerOf(it), it);
    } else {
      value = node instanceof Expr.Index it ? elements().index(it) : escaping((Expr.Self) node);
    }

    return value;
  }

  /** While an object is constructed, its members can be used all the same. */
  public Value ownerOf(Expr.Property node) {
    return node.owner() instanceof Expr.Self it
        ? self(it)
        : generics().bounded(expressions().present(node.owner()));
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
    if (frame.program.facts.values().isComplete(node)) {
      return self;
    }
    return Java.callStatic(Effect.READS, self.type(), Js.class, "early", self);
  }

  private Value self(Expr.Self node) {
    if (node.of() == Expr.Self.Of.LITERAL) {
      return Value.of(frame.literals.element(), new JavaExpr.This(false, null));
    }
    JavaType base = node.of() == Expr.Self.Of.BASE ? members.baseOf(frame.owner.type()) : null;
    return Value.of(
        base == null ? frame.owner.type() : base,
        new JavaExpr.This(base != null, frame.literals.isEmpty() ? null : frame.owner.type()));
  }

  public Value staticMember(Expr.ClassName owner, String key) {
    JavaType type = plan.plan().get(owner.definition()).type();
    ClassMembers.Field field = members.field(type, key, true);
    ClassMembers.Method getter = members.method(type, key, Function.Trait.GETTER, true);
    if (field != null) {
      return Java.classOf(field.owner().type())
          .field(field.type(), field.name(), JavaExpr.Stability.UNTIL_A_CALL);
    } else if (getter != null) {
      return new Invocations(frame).withoutArguments(frame.homeOf(getter.owner()), getter);
    }
    throw Refusal.STATIC_METHOD_AS_VALUE.of(key);
  }

  public Value property(Value owner, Expr.Property node) {
    List<Alternative> members = shapes.leftOf(owner.type(), node.owner());
    if (members.size() > 1
        && members.stream().allMatch(it -> shapes.constantOf(it, node.name()) instanceof Boolean)) {
      return narrowing()
          .isOneOf(owner, it -> Objects.equals(shapes.constantOf(it, node.name()), true));
    }
    return members.isEmpty() || shapes.accessorOf(owner.type(), node.name()) != null
        ? field(owner, node.name())
        : new UnionMembers(frame)
            .read(
                owner,
                members,
                node.name(),
                it ->
                    plan.formOf(it.type()) instanceof Form.Data
                            && !shapes.has(it.type(), node.name())
                            && !frame.program.facts.types().mayAddKeys(frame.place.file())
                        ? Value.UNDEFINED
                        : field(it, node.name()));
  }

  /** The field of a class that code at this place uses without an accessor, if any. */
  public ClassMembers.@Nullable Field directField(JavaType owner, String key) {
    ClassMembers.Field field = members.field(owner, key, false);
    return field != null
            && (field.accessor() == null
                || (field.owner().id() == frame.owner.id()
                    && plan.classOf(owner).id() == frame.owner.id()))
        ? field
        : null;
  }

  /**
   * Whether a cast has led to a private field of another class, which only the runtime can reach.
   */
  public boolean isHidden(ClassMembers.@Nullable Field field) {
    return field != null
        && field.accessor() == null
        && field.declared().traits().contains(Function.Trait.PRIVATE)
        && field.owner().id() != frame.owner.id();
  }

  public Value field(Value owner, String key) {
    ClassMembers.Field field = members.field(owner.type(), key, false);
    if (field != null && isHidden(field)) {
      Value found = Java.callStatic(Value.ANY, Js.class, "get", owner, Value.constant(key));
      return coercions().to(found, field.type());
    }
    ClassMembers.Method getter = members.method(owner.type(), key, Function.Trait.GETTER, false);
    Form.Accessor accessor = shapes.accessorOf(owner.type(), key);
    if (field != null && directField(owner.type(), key) != null) {
      boolean early =
          frame.constructing && owner.isThis() && !(frame.inConstructor && frame.depth == 1);
      boolean unsure =
          early && field.type().state() == NullState.PLAIN && !field.type().isPrimitive();
      Value stored =
          owner.field(
              unsure ? field.type().in(NullState.NULLABLE_OPTIONAL) : field.type(),
              field.name(),
              field.declared().writes() == ClassCode.Writes.ONCE && !frame.constructing
                  ? JavaExpr.Stability.ALWAYS
                  : JavaExpr.Stability.UNTIL_A_CALL);
      // Until it is assigned, the field of a wrapper is null, where JavaScript has undefined.
      return early && field.type().state().wraps()
          ? Java.callStatic(
              Effect.READS,
              field.type(),
              Objects.class,
              "requireNonNullElse",
              stored,
              states().nothing(field.type(), false).alone())
          : stored;
    } else if (field != null) {
      return owner.accessor(field.shown(), field.name(), JavaExpr.Stability.UNTIL_A_CALL);
    } else if (getter != null) {
      return new Invocations(frame).withoutArguments(owner, getter);
    } else if (accessor != null && !plan.isSubtype(owner.type(), Value.ERROR)) {
      Value value =
          owner.accessor(
              shapes.typeOf(accessor, owner.type()), accessor.name(), holds(owner.type(), key));
      return frame.program.facts.types().mayHoldUndefined(plan.classOf(owner.type()).id(), key)
          ? NullStates.unproved(value)
          : value;
    }
    return frame.builtIns().property(owner, key);
  }

  /**
   * The Nullness Checker follows fields, and the accessors of classes, but not those of interfaces.
   */
  private JavaExpr.Stability holds(JavaType owner, String key) {
    Form form = plan.formOf(owner);
    Form.Changes changes =
        form instanceof Form.Tuple it
            ? it.changes()
            : form instanceof Form.Data it && it.kind() == Form.Kind.VALUE && !it.wide()
                ? it.changes()
                : null;
    return changes == null
        ? JavaExpr.Stability.UNTRACKED
        : changes.written().contains(key)
            ? JavaExpr.Stability.UNTIL_A_CALL
            : JavaExpr.Stability.ALWAYS;
  }

  /** The constant of a schema. */
  Value schema(Expr.SchemaName node) {
    SchemaPlan.Field field = plan.plan().schemas().get(node.schema());
    return Java.constant(
        Objects.requireNonNull(frame.program.typeOf(field.code())),
        frame.homeOf(plan.plan().get(field.module())),
        field.name());
  }
}
