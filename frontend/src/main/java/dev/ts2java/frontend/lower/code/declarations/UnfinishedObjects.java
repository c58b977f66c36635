package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Warns where a field that holds a number or a boolean may be read before its constructor assigns
 * it. It is then undefined in JavaScript, and 0 or false in Java.
 */
final class UnfinishedObjects {
  private final CodeLowering code;
  private final Declaration.ClassDeclaration node;

  /** The fields of the class that are yet to be assigned. */
  private final Set<String> unassigned;

  UnfinishedObjects(CodeLowering code, Declaration.ClassDeclaration node) {
    this.code = code;
    this.node = node;
    this.unassigned = primitiveFieldsOf(node);
  }

  private Set<String> primitiveFieldsOf(Declaration.ClassDeclaration type) {
    return type.members().stream()
        .filter(
            member ->
                member instanceof Member.Property it
                    && !it.optional()
                    && !it.definite()
                    && !ClassClosures.isStatic(it)
                    && !it.modifiers().has(Modifiers.Keyword.ABSTRACT)
                    && !it.modifiers().has(Modifiers.Keyword.DECLARE)
                    && isPrimitive(code.typings.typeOfField(it)))
        .map(InheritedStatics::nameOf)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private boolean isPrimitive(Type type) {
    return code.types.resolve(type) == Type.Intrinsic.NUMBER
        || code.types.members(type).stream()
            .allMatch(
                it -> it instanceof Type.Literal literal && literal.value() instanceof Boolean);
  }

  void report(Member.@Nullable Constructor constructor) {
    for (Member member : node.members()) {
      if (member instanceof Member.Property it
          && !ClassClosures.isStatic(it)
          && it.initializer() != null) {
        visit(it.initializer());
        unassigned.remove(InheritedStatics.nameOf(it));
      }
    }
    if (constructor != null && constructor.body() != null) {
      visit(constructor.body());
    }
  }

  /** Goes through the code in the order in which it runs. */
  private void visit(Node part) {
    if (Outline.isContainer(part)) {
      return;
    }
    Children.of(part).forEach(this::visit);
    if (part instanceof Expression.Binary it && it.operator().equals("=")) {
      unassigned.remove(memberOfThis(it.left()));
    } else if (part instanceof Expression.Call it && readsTooEarly(memberOfThis(it.callee()))) {
      code.warn(Difference.UNFINISHED_OBJECT, it.span());
    } else if (part instanceof Expression.This && !unassigned.isEmpty() && isPassedToCode(part)) {
      code.warn(Difference.UNFINISHED_OBJECT, part.span());
    }
  }

  private static String memberOfThis(Node part) {
    return part instanceof Expression.Access it && it.object() instanceof Expression.This
        ? it.name().text()
        : "";
  }

  /** A built-in, such as {@code bind} or {@code push}, reads nothing of it. */
  private boolean isPassedToCode(Node self) {
    Node user = code.outline(self).userOf(self);
    CallSignature signature =
        user instanceof Expression.Call || user instanceof Expression.New
            ? code.typings.signatureOf((Expression) user)
            : null;
    if (signature == null || !code.types.names.isSource(signature.node().span().file())) {
      return false;
    }
    Routine routine =
        code.types.names.isAmbient(signature.node().span().file())
            ? null
            : Routine.of(code.expressionTypes.ownerOf(signature));
    // Code that only keeps the object, as the child of a parent does, sees nothing too early.
    return routine == null
        || routine.body() == null
        || Nodes.contains(
            routine.body(),
            it -> it instanceof Expression.Access read && isOwnMember(read),
            it -> !Outline.isContainer(it));
  }

  /** Whether it names one of the fields that are yet to be assigned, or a method of the class. */
  private boolean isOwnMember(Expression.Access read) {
    Property property = code.typings.has(read) ? code.typings.propertyOf(read) : null;
    return !(read.object() instanceof Expression.This)
        && property != null
        && (unassigned.contains(property.name()) || readsTooEarly(property.name()));
  }

  /** Whether a method does, in this class or as a subclass overrides it. */
  private boolean readsTooEarly(String method) {
    return !method.isEmpty()
        && (reads(node, method, unassigned)
            || code.statics.descendantsOf(node).stream()
                .anyMatch(it -> reads(it, method, primitiveFieldsOf(it))));
  }

  private boolean reads(Declaration.ClassDeclaration type, String method, Set<String> fields) {
    return type.members().stream()
        .filter(it -> it instanceof Member.Method && InheritedStatics.nameOf(it).equals(method))
        .anyMatch(member -> fields.stream().anyMatch(field -> readsFirst(member, field)));
  }

  private boolean readsFirst(Member method, String field) {
    Predicate<Node> enters = it -> it == method || !Outline.isContainer(it);
    return Nodes.contains(method, it -> memberOfThis(it).equals(field), enters)
        && !Nodes.contains(
            method,
            it ->
                it instanceof Expression.Binary write
                    && write.operator().equals("=")
                    && memberOfThis(write.left()).equals(field),
            enters);
  }
}
