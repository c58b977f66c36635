package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells where the fields of one class are assigned, and which of them a base class declares. */
final class FieldAssignments {
  private final CodeLowering code;
  private final Declaration.ClassDeclaration node;
  private final Symbol symbol;
  private final @Nullable Type baseType;
  private final Member.@Nullable Constructor written;
  private final Member.@Nullable Method afterSuper;

  FieldAssignments(
      CodeLowering code,
      Declaration.ClassDeclaration node,
      @Nullable Type baseType,
      Member.@Nullable Constructor written,
      Member.@Nullable Method afterSuper) {
    this.code = code;
    this.node = node;
    this.symbol = code.outline(node).symbolOf(node);
    this.baseType = baseType;
    this.written = written;
    this.afterSuper = afterSuper;
  }

  private List<Statement> constructorStatements() {
    Statement.Block block =
        written != null ? written.body() : afterSuper != null ? afterSuper.body() : null;
    return block == null ? List.of() : block.statements();
  }

  boolean isAlwaysAssigned(String name) {
    return constructorStatements().stream()
        .anyMatch(
            it ->
                it instanceof Statement.Evaluate each
                    && each.expression() instanceof Expression.Binary store
                    && store.operator().equals("=")
                    && store.left() instanceof Expression.Access target
                    && target.object() instanceof Expression.This
                    && target.name().text().equals(name));
  }

  /** Whether a base class has a field of this name, which is then only assigned here. */
  boolean isInherited(String name) {
    Property property =
        baseType == null ? null : code.types.shapeOf(baseType).properties().get(name);
    return property != null
        && !name.startsWith("#")
        && !property.is(Property.Trait.BEHAVIOUR)
        && !property.origin().span().plainText().matches("(?s)(\\w+\\s+)*abstract\\s.*")
        && !isAbstractIn(Objects.requireNonNull(baseType), name);
  }

  private boolean isAbstractIn(Type type, String name) {
    if (!(code.types.resolve(type) instanceof Structured.Instance it)
        || !(it.symbol().typeDeclaration().node() instanceof Declaration.ClassDeclaration owner)) {
      return false;
    }
    return owner.members().stream()
        .filter(
            member ->
                member instanceof Member.Property field && field.name().span().text().equals(name))
        .findFirst()
        .map(member -> member.modifiers().has(Modifiers.Keyword.ABSTRACT))
        .orElseGet(
            () -> code.types.supertypesOf(it).stream().anyMatch(base -> isAbstractIn(base, name)));
  }

  /** Java lets no lambda read a final field that is not assigned yet. */
  ClassCode.Writes writesOf(Modifiers modifiers, String name, int implied, boolean inPlace) {
    if (!modifiers.has(Modifiers.Keyword.READONLY) || code.contexts.isAssignedByForce(name)) {
      return ClassCode.Writes.ANY_TIME;
    }
    List<Statement> body = constructorStatements();
    Predicate<Node> assigns =
        it ->
            it instanceof Expression.Access access
                && access.name().text().equals(name)
                && code.outline(it).writerOf(it) != null;
    List<Statement> assigning =
        body.stream().filter(it -> Nodes.contains(it, assigns, any -> true)).toList();
    boolean plain =
        (assigning.isEmpty()
                || written == null
                || !ReturningConstructor.returns(written, any -> true))
            && assigning.stream()
                .allMatch(
                    it ->
                        it instanceof Statement.Evaluate each
                            && each.expression() instanceof Expression.Binary store
                            && store.operator().equals("=")
                            && assigns.test(store.left()));
    boolean closes =
        node.members().stream()
            .anyMatch(
                it ->
                    !(it instanceof Member.Method)
                        && Nodes.contains(
                            it,
                            each -> each instanceof Expression.Arrow && usesThis(each),
                            any -> true));
    boolean redeclared =
        !modifiers.has(Modifiers.Keyword.PRIVATE)
            && code.locals.usesOf(symbol).stream()
                .anyMatch(
                    it ->
                        code.parentOf(it) instanceof Declaration.ClassDeclaration heir
                            && Pattern.compile("readonly\\s+" + Pattern.quote(name) + "\\b")
                                .matcher(heir.span().plainText())
                                .find());
    return plain && implied + assigning.size() == 1 && (inPlace || !closes) && !redeclared
        ? ClassCode.Writes.ONCE
        : redeclared ? ClassCode.Writes.ANY_TIME : ClassCode.Writes.READONLY;
  }

  /**
   * Under {@code useDefineForClassFields}, the initializers run before the parameter properties are
   * assigned. That shows only where one calls code with {@code this}. tsc refuses an initializer
   * that reads such a property itself, so a class with one is written for the other order.
   */
  boolean definesFieldsFirst(Routine constructor) {
    List<String> properties =
        constructor.parameters().stream()
            .filter(it -> !it.modifiers().keywords().isEmpty())
            .map(it -> it.binding().span().text())
            .toList();
    return !code.workspace.assigningFields().contains(node.span().file())
        && initializersUse(user -> !(user instanceof Expression.Access it) || runsCode(it))
        && !initializersUse(
            user -> user instanceof Expression.Access it && properties.contains(it.name().text()));
  }

  private boolean runsCode(Expression.Access member) {
    Property property = code.typings.propertyOf(member);
    return (property != null && property.is(Property.Trait.BEHAVIOUR))
        || (code.parentOf(member) instanceof Expression.Call it && it.callee() == member);
  }

  /** Whether an initializer, outside the functions in it, uses {@code this} in some way. */
  private boolean initializersUse(Predicate<@Nullable Node> user) {
    return node.members().stream()
        .filter(
            it -> it instanceof Member.Property && !it.modifiers().has(Modifiers.Keyword.STATIC))
        .anyMatch(
            field ->
                Nodes.contains(
                    field,
                    it ->
                        (it instanceof Expression.This || it instanceof Expression.Super)
                            && user.test(code.parentOf(it)),
                    it -> Routine.of(it) == null));
  }

  static boolean usesThis(Node node) {
    return Nodes.contains(
        node, it -> it instanceof Expression.This || it instanceof Expression.Super, it -> true);
  }
}
