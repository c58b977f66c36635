package dev.ts2java.translator.emit;

import dev.ts2java.translator.emit.layout.Lines;
import dev.ts2java.translator.emit.layout.Text;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.checkerframework.checker.initialization.qual.UnknownInitialization;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;

/** Prints the fields and methods of the Java tree. */
final class MemberPrinter {
  private final Scope scope;
  private final String className;
  private final boolean inInterface;

  MemberPrinter(Scope scope, String className, boolean inInterface) {
    this.scope = scope;
    this.className = className;
    this.inInterface = inInterface;
  }

  /**
   * The members by their kinds, with an empty line between each two. Plain fields stand together,
   * as do plain constants.
   */
  List<Text> print(List<JavaMember> members) {
    List<JavaMember> sorted =
        members.stream().sorted(Comparator.comparingInt(MemberPrinter::rankOf)).toList();
    List<Text> lines = new ArrayList<>();
    Class<?> plainBefore = null;
    for (int i = 0; i < sorted.size(); i++) {
      JavaMember member = sorted.get(i);
      List<Text> own =
          member instanceof JavaMember.EnumConstant it
              ? constant(it, sorted.get(i + 1) instanceof JavaMember.EnumConstant)
              : print(member);
      Class<?> plain =
          own.size() == 1 && standsInGroup(member, own.get(0).size()) ? member.getClass() : null;
      if (!lines.isEmpty() && (plain == null || plain != plainBefore)) {
        lines.add(Text.of());
      }
      lines.addAll(own);
      plainBefore = plain;
    }
    return lines;
  }

  private boolean standsInGroup(JavaMember member, Text.Size size) {
    return member instanceof JavaMember.EnumConstant
        || (member instanceof JavaMember.Field it
            && 2 * scope.depth() + size.width() <= Lines.WIDTH
            && !size.hasBlock()
            && !size.forced()
            && (it.heading().modifiers().contains(Modifier.PRIVATE)
                || it.heading()
                    .modifiers()
                    .containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL))));
  }

  private static int rankOf(JavaMember member) {
    if (member instanceof JavaMember.Field it) {
      return it.heading().modifiers().contains(Modifier.STATIC) ? 1 : 3;
    } else if (member instanceof JavaMember.Initializer it) {
      return it.isStatic() ? 2 : 4;
    } else if (member instanceof JavaMember.Method it) {
      return it.name().isEmpty() ? 5 : 6;
    }
    return member instanceof JavaMember.EnumConstant
        ? 0
        : member instanceof JavaMember.CompactConstructor ? 5 : 7;
  }

  private List<Text> print(JavaMember member) {
    if (member instanceof JavaMember.Field it) {
      return field(it);
    } else if (member instanceof JavaMember.Method it) {
      return method(it, it.variables().isEmpty() ? scope : scope.with(namesOf(it.variables())));
    } else if (member instanceof JavaMember.Initializer it) {
      return List.of(
          Text.of(
              it.isStatic() ? "static " : "",
              Text.body(new StatementPrinter(scope).print(it.body()))));
    } else if (member instanceof JavaMember.CompactConstructor it) {
      return List.of(
          Text.of(
              "public " + className + " ",
              Text.body(new StatementPrinter(scope).print(it.body()))));
    }
    return ClassPrinter.print((ClassDecl) member, scope, inInterface);
  }

  static List<String> namesOf(List<JavaMember.TypeParameter> variables) {
    return variables.stream().map(JavaMember.TypeParameter::name).toList();
  }

  static Text variables(List<JavaMember.TypeParameter> variables, String after, Scope scope) {
    return variables.isEmpty()
        ? Text.of()
        : Text.indented(
            "<",
            Text.commas(
                variables.stream()
                    .map(
                        it ->
                            Text.of(
                                it.name()
                                    + (it.bound().equals(JavaType.of(Library.OBJECT))
                                        ? ""
                                        : " extends " + scope.text(it.bound()))))
                    .toList(),
                Text.FILL),
            ">" + after);
  }

  private List<Text> constant(JavaMember.EnumConstant node, boolean more) {
    List<Text> lines =
        new Headings(scope, false).above(JavaMember.Heading.of().with(node.doc()), List.of());
    lines.add(
        Text.of(
            node.name() + "(",
            new ExpressionPrinter(scope).print(node.value()),
            more ? ")," : ");"));
    return lines;
  }

  private List<Text> field(JavaMember.Field node) {
    Headings headings = new Headings(scope, inInterface);
    Local variable = node.variable();
    String key = node.key();
    List<Text> lines =
        headings.above(
            key == null || key.equals(variable.name())
                ? node.heading()
                : node.heading().with(JavaMember.Annotation.ofKey(key, scope.options())),
            List.of());
    Value initializer = node.initializer();
    String type =
        node.late()
            ? scope.text(variable.type(), MonotonicNonNull.class)
            : scope.text(variable.type());
    lines.add(
        Text.of(
            headings.modifiers(node.heading(), false)
                + headings.constraints(node.constraints())
                + type
                + " "
                + variable.name(),
            initializer == null
                ? ""
                : Text.of(" =", new ExpressionPrinter(scope).hanging(initializer)),
            ";"));
    return lines;
  }

  private List<Text> method(JavaMember.Method node, Scope inside) {
    Headings headings = new Headings(inside, inInterface);
    List<Text> lines = headings.above(node);
    JavaType result = node.result();
    JavaType receiver = node.earlyReceiver();
    List<Text> parameters =
        new ArrayList<>(
            receiver == null
                ? List.of()
                : List.of(
                    Text.of(
                        headings.annotation(JavaMember.Annotation.of(UnknownInitialization.class))
                            + " "
                            + inside.text(receiver)
                            + " this")));
    node.parameters()
        .forEach(it -> parameters.add(new Text.Word(inside.text(it.type()) + " " + it.name())));
    lines.add(
        Text.of(
            headings.modifiers(node.heading(), false),
            variables(node.variables(), " ", inside),
            node.name().isEmpty()
                ? className
                : (result == null ? "void" : inside.text(result)) + " " + node.name(),
            Text.parenthesized(parameters, Text.LINE),
            node.heading().modifiers().contains(Modifier.ABSTRACT)
                ? ";"
                : Text.of(" ", Text.body(new StatementPrinter(inside).print(node.body())))));
    return lines;
  }
}
