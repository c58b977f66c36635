package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * In JavaScript a class inherits static members as an object does: {@code this} in a static method
 * is the class that it was called on, and an assignment gives that class a field of its own. This
 * finds the subclasses that therefore need a copy of a method, or a slot for a field.
 */
public final class InheritedStatics {
  /** A static member, with the class that declares it. */
  record Declared(Declaration.ClassDeclaration owner, Member member) {}

  private final CodeLowering code;
  private final List<Declaration.ClassDeclaration> subclasses = new ArrayList<>();
  private final IdentityHashMap<Node, List<Declared>> copies = new IdentityHashMap<>();
  private final IdentityHashMap<Node, List<Declared>> slots = new IdentityHashMap<>();
  private final IdentityHashMap<Node, List<Declaration.ClassDeclaration>> heirs =
      new IdentityHashMap<>();

  public InheritedStatics(CodeLowering code) {
    this.code = code;
  }

  public void note(Node node) {
    if (node instanceof Declaration.ClassDeclaration it
        && it.base() != null
        && !code.outline(it).isAmbient(it)) {
      subclasses.add(it);
    }
  }

  /** All classes below one, each after its own subclasses. */
  List<Declaration.ClassDeclaration> descendantsOf(Declaration.ClassDeclaration type) {
    List<Declaration.ClassDeclaration> all = new ArrayList<>();
    for (Declaration.ClassDeclaration heir : heirsOf(type)) {
      all.addAll(descendantsOf(heir));
      all.add(heir);
    }
    return all;
  }

  List<Declaration.ClassDeclaration> heirsOf(Declaration.ClassDeclaration type) {
    if (heirs.isEmpty()) {
      subclasses.forEach(
          it -> heirs.computeIfAbsent(code.baseOf(it), key -> new ArrayList<>()).add(it));
    }
    return heirs.getOrDefault(type, List.of());
  }

  /** A class and those above it. */
  private List<Declaration.ClassDeclaration> lineOf(Declaration.ClassDeclaration type) {
    return Stream.iterate(type, Objects::nonNull, code::baseOf).toList();
  }

  static String nameOf(Member member) {
    PropertyName name =
        member instanceof Member.Method it
            ? it.name()
            : member instanceof Member.Property it ? it.name() : null;
    return name == null
        ? ""
        : name instanceof PropertyName.Text it ? it.text() : name.span().text();
  }

  static boolean declares(Declaration.ClassDeclaration type, String name) {
    return type.members().stream()
        .anyMatch(it -> it.modifiers().has(Modifiers.Keyword.STATIC) && nameOf(it).equals(name));
  }

  private List<Declared> inheritedBy(Declaration.ClassDeclaration type) {
    List<Declared> all = new ArrayList<>();
    List<Declaration.ClassDeclaration> line = lineOf(type);
    for (int i = 1; i < line.size(); i++) {
      for (Member member : line.get(i).members()) {
        if (member.modifiers().has(Modifiers.Keyword.STATIC)
            && !FunctionLowering.isOverload(member)
            && line.subList(0, i).stream().noneMatch(it -> declares(it, nameOf(member)))) {
          all.add(new Declared(line.get(i), member));
        }
      }
    }
    return all;
  }

  /** The inherited fields that code assigns through this class. */
  List<Declared> slotsOf(Declaration.ClassDeclaration type) {
    return slots.computeIfAbsent(
        type,
        key ->
            inheritedBy(type).stream()
                .filter(
                    it ->
                        it.member() instanceof Member.Property
                            && isUsedThrough(type, nameOf(it.member()), true))
                .toList());
  }

  /** The class whose slot a field is read from; null where it is read from its declaration. */
  Declaration.@Nullable ClassDeclaration slotOwner(Declaration.ClassDeclaration type, String name) {
    for (Declaration.ClassDeclaration it = type;
        it != null && !declares(it, name);
        it = code.baseOf(it)) {
      if (has(slotsOf(it), name)) {
        return it;
      }
    }
    return null;
  }

  private boolean isUsedThrough(Declaration.ClassDeclaration type, String name, boolean written) {
    Predicate<@Nullable Node> uses =
        it ->
            it instanceof Expression.Access access
                && access.name().text().equals(name)
                && (!written || code.outline(access).writerOf(access) != null);
    return code.locals.usesOf(code.outline(type).symbolOf(type)).stream()
            .anyMatch(it -> uses.test(code.parentOf(it)))
        || type.members().stream()
            .anyMatch(
                member ->
                    member instanceof Member.StaticBlock
                        && Nodes.contains(
                            member,
                            it ->
                                uses.test(it)
                                    && ((Expression.Access) it).object() instanceof Expression.This,
                            any -> true))
        || lineOf(type).stream()
            .flatMap(it -> it.members().stream())
            .filter(member -> !written || mayRunFor(member, type))
            .anyMatch(
                member ->
                    Nodes.contains(
                        member,
                        it ->
                            uses.test(it)
                                && code.classValues.followsReceiver(
                                    ((Expression.Access) it).object()),
                        any -> true));
  }

  private boolean mayRunFor(Member member, Declaration.ClassDeclaration type) {
    return !member.modifiers().has(Modifiers.Keyword.STATIC)
        || isOffered(member, type)
        || isUsedThrough(type, nameOf(member), false);
  }

  /** Whether Java code may call a method through the class. */
  private boolean isOffered(Member member, Declaration.ClassDeclaration type) {
    return !member.modifiers().has(Modifiers.Keyword.PRIVATE)
        && !nameOf(member).startsWith("#")
        && code.isAtTop(type)
        && code.exports.exports(code.outline(type).symbolOf(type), type);
  }

  /** The inherited methods that do something else for this class. */
  List<Declared> copiesOf(Declaration.ClassDeclaration type) {
    return copies.computeIfAbsent(
        type,
        key ->
            inheritedBy(type).stream()
                .filter(
                    it ->
                        differs(it, type, new HashSet<>())
                            && ((isOffered(it.member(), type) && fitsConstructor(it, type))
                                || isUsedThrough(type, nameOf(it.member()), false)))
                .toList());
  }

  /** Whether a {@code new this(…)} in the method is sure to suit the class. */
  private boolean fitsConstructor(Declared method, Declaration.ClassDeclaration type) {
    return !Nodes.contains(
            method.member(),
            it ->
                it instanceof Expression.New made
                    && code.classValues.followsReceiver(made.callee()),
            any -> true)
        || lineOf(type).stream()
            .takeWhile(it -> !Nodes.isSame(it, method.owner()))
            .allMatch(
                it ->
                    it.typeParameters().isEmpty()
                        && it.members().stream().noneMatch(Member.Constructor.class::isInstance));
  }

  private boolean differs(Declared method, Declaration.ClassDeclaration type, Set<String> seen) {
    return method.member() instanceof Member.Method
        && Nodes.contains(
            method.member(),
            it ->
                it instanceof Expression.This self
                    && code.classValues.followsReceiver(self)
                    && (!(code.parentOf(self) instanceof Expression.Access access)
                        || differs(access.name().text(), method.owner(), type, seen)),
            it -> true);
  }

  private boolean differs(
      String name,
      Declaration.ClassDeclaration owner,
      Declaration.ClassDeclaration type,
      Set<String> seen) {
    return name.equals("name")
        || lineOf(type).stream()
            .takeWhile(it -> !Nodes.isSame(it, owner))
            .anyMatch(it -> declares(it, name) || has(slotsOf(it), name))
        || (seen.add(name)
            && inheritedBy(type).stream()
                .anyMatch(it -> nameOf(it.member()).equals(name) && differs(it, type, seen)));
  }

  /** Whether a member means something else through this class than through its base. */
  boolean hasOwn(Declaration.ClassDeclaration type, String name) {
    return declares(type, name) || has(slotsOf(type), name) || has(copiesOf(type), name);
  }

  /** Whether code that has gone to a subclass may name a member, which then cannot be private. */
  boolean isNeededBelow(Declaration.ClassDeclaration type, String name) {
    return descendantsOf(type).stream()
        .anyMatch(
            heir ->
                has(slotsOf(heir), name)
                    || copiesOf(heir).stream()
                        .anyMatch(it -> it.member().span().text().contains(name)));
  }

  private static boolean has(List<Declared> members, String name) {
    return members.stream().anyMatch(it -> nameOf(it.member()).equals(name));
  }
}
