package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.ClassMembers;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * Lets a union say once what its members do for a property or a method, so that each use is a plain
 * call and no chain of {@code instanceof}.
 */
final class UnionMembers extends ExpressionPart {
  UnionMembers(Frame frame) {
    super(frame);
  }

  /** Whether the members are all that a union has, and a method of it needs no type variable. */
  private boolean isWhole(Value owner, List<Alternative> left) {
    return left.size() > 1
        && owner.type().arguments().isEmpty()
        && left.size() == shapes.membersOf(owner.type()).size()
        && !frame.program.facts.types().mayAddKeys(frame.place.file());
  }

  /** A call of a method that all members are classes with; null where they differ in it. */
  @Nullable Value call(Value owner, List<Alternative> left, String key, Expr.Call node) {
    ClassMembers.Method first =
        isWhole(owner, left) ? members.method(left.get(0).type(), key, null, false) : null;
    if (first == null) {
      return null;
    }
    Signature signature = first.signature();
    int count = Math.max(signature.required(), node.arguments().size());
    if (!signature.variables().isEmpty()
        || signature.rest()
        || count > signature.parameters().size()
        || node.arguments().stream().anyMatch(Expr.Spread.class::isInstance)
        || !left.stream().allMatch(it -> has(it, key, signature))) {
      return null;
    }
    List<Local> parameters = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Function.Parameter> own = first.function().parameters();
      String name =
          i < own.size() ? own.get(i).variable().name().replaceFirst("^given ", "") : "unused";
      parameters.add(Local.declared(name, signature.parameters().get(i), true));
    }
    frame.program.addToUnion(
        owner.type(),
        new JavaMember.Method(
            JavaMember.Heading.of(Modifier.PUBLIC, Modifier.ABSTRACT),
            signature.result(),
            signature.name(),
            parameters,
            List.of()));
    return new Invocations(frame).invoke(owner, signature, null, List.of(), node.arguments(), null);
  }

  private boolean has(Alternative member, String key, Signature signature) {
    ClassMembers.Method own = members.method(member.type(), key, null, false);
    return own != null
        && own.function().is(Function.Trait.PUBLIC)
        && own.signature().equals(signature);
  }

  /** What each member gives for a property, by a method of the union where that can hold it. */
  Value read(Value owner, List<Alternative> left, String key, UnaryOperator<Value> ofMember) {
    if (!isWhole(owner, left) || !key.matches("[a-z]\\w*")) {
      return narrowing().byMember(owner, left, null, ofMember);
    }
    // A member that is an object would seem to have a method that it inherits.
    boolean inherited = key.equals("length") && left.stream().allMatch(Alternative::wraps);
    JavaType union = owner.type();
    Local subject = Local.unnamed(union);
    Value self = inherited ? Value.of(union, new JavaExpr.This(false, null)) : subject.read();
    Value body = narrowing().byMember(self, left, null, ofMember);
    if (body.isNothing() || Syntax.count(body, UnionMembers::needsItsPlace) > 0) {
      return narrowing().byMember(owner, left, null, ofMember);
    }
    String name = inherited ? key : Spelling.inCode(key + " of");
    String doc = "The property '" + key + "' of whichever member it is.";
    JavaType result =
        declare(union, inherited, name, doc, inherited ? List.of() : List.of(subject), body);
    Effect effect = result.has(JavaType.Flag.NULLABLE) ? Effect.READS : Effect.PURE;
    return inherited
        ? owner.call(effect, result, name)
        : Java.classOf(union).call(effect, result, name, owner);
  }

  /** The same for the element at a position, in a union of arrays and strings. */
  Value element(
      Value owner,
      List<Alternative> left,
      Expr.Index node,
      BiFunction<Value, Expr.Index, Value> ofMember) {
    if (isWhole(owner, left)
        && left.stream().allMatch(Alternative::wraps)
        && node.key().valueType().equals(TypeUse.of(DataType.Scalar.NUMBER))) {
      Local index = Local.temporary("index", Value.DOUBLE);
      Expr.Index any =
          new Expr.Index(node.span(), node.owner(), frame.named(index.read()), node.tested());
      Value self = Value.of(owner.type(), new JavaExpr.This(false, null));
      Value body = narrowing().byMember(self, left, null, it -> ofMember.apply(it, any));
      if (!body.isNothing() && Syntax.count(body, UnionMembers::needsItsPlace) == 0) {
        String name = node.tested() ? "element" : "get";
        String doc =
            "The element at an index"
                + (node.tested() ? ", or undefined." : ", which has to be there.");
        JavaType result = declare(owner.type(), true, name, doc, List.of(index), body);
        return owner.call(Effect.READS, result, name, expressions().number(node.key()));
      }
    }
    return narrowing().byMember(owner, left, null, it -> ofMember.apply(it, node));
  }

  /** Gives a union a method that changes nothing, and returns the type of its result. */
  private JavaType declare(
      JavaType union,
      boolean inherited,
      String name,
      String doc,
      List<Local> parameters,
      Value body) {
    // A method cannot show that its null stands for undefined.
    Value result = states().stored(body);
    frame.program.addToUnion(
        union,
        new JavaMember.Method(
            JavaMember.Heading.of(Modifier.PUBLIC, inherited ? Modifier.DEFAULT : Modifier.STATIC)
                .with(doc)
                .with(JavaMember.Annotation.of(SideEffectFree.class)),
            result.type(),
            name,
            parameters,
            List.of(new JavaStmt.Return(result))));
    return result.type();
  }

  /** Whether a part can only stand in the code at hand, or may do something. */
  private static boolean needsItsPlace(Value part) {
    JavaExpr code = part.code();
    return code instanceof JavaExpr.Place
        || code instanceof JavaExpr.Unwrap
        || code instanceof JavaExpr.Sequence
        || code instanceof JavaExpr.New
        || part.isLambda()
        || (code instanceof JavaExpr.Call it
            && it.effect() != Effect.PURE
            && it.effect() != Effect.READS)
        || (code instanceof JavaExpr.ClassRef home && home.implied())
        || (code instanceof JavaExpr.Member member
            && !member.isAccessor()
            && member.owner().type().base() instanceof JavaType.Own);
  }
}
