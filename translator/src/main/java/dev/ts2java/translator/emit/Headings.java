package dev.ts2java.translator.emit;

import com.palantir.javapoet.AnnotationSpec;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.emit.layout.Lines;
import dev.ts2java.translator.emit.layout.Text;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Prints what stands before a declaration: its comment, its annotations and its modifiers. */
final class Headings {
  private final Scope scope;
  private final boolean inInterface;

  Headings(Scope scope, boolean inInterface) {
    this.scope = scope;
    this.inInterface = inInterface;
  }

  /**
   * The comment and the annotations, each on its lines. A record's comment describes its components
   * too.
   */
  List<Text> above(JavaMember.Heading heading, List<ClassDecl.Component> components) {
    return above(heading, Javadoc.linesOf(heading.doc(), components, scope), heading.doc());
  }

  List<Text> above(JavaMember.Method method) {
    Doc doc = method.heading().doc();
    return above(method.heading(), Javadoc.linesOf(method, scope), doc);
  }

  /** The lines of plain comments. */
  static List<Text> notes(List<String> lines) {
    return lines.stream()
        .<Text>map(it -> new Text.Word("// " + Literals.inLineComment(it)))
        .toList();
  }

  private List<Text> above(JavaMember.Heading heading, List<String> comment, Doc doc) {
    List<Text> lines = new ArrayList<>(notes(doc.notes()));
    if (comment.size() == 1
        && !comment.get(0).matches("@(param|return|throws) .*")
        && 2 * scope.depth() + "/**  */".length() + comment.get(0).length() <= Lines.WIDTH) {
      lines.add(new Text.Word("/** " + comment.get(0) + " */"));
    } else if (!comment.isEmpty()) {
      lines.add(new Text.Word("/**"));
      comment.forEach(it -> lines.add(new Text.Word(" * " + it)));
      lines.add(new Text.Word(" */"));
    }
    if (doc.isDeprecated()) {
      lines.add(new Text.Word(annotation(JavaMember.Annotation.of(Deprecated.class))));
    }
    heading.annotations().forEach(it -> lines.add(new Text.Word(annotation(it))));
    return lines;
  }

  String annotation(JavaMember.Annotation node) {
    if (node.elements().isEmpty()) {
      return "@" + scope.name(node.type());
    }
    AnnotationSpec.Builder spec = AnnotationSpec.builder(scope.name(node.type()));
    node.elements()
        .forEach(
            it ->
                spec.addMember(
                    it.getKey(), "$L", ExpressionPrinter.unbroken(scope, it.getValue())));
    return spec.build().toString();
  }

  /** They stand after the modifiers, where the Checker Framework wants them. */
  String constraints(List<JavaType.Mark> marks) {
    return marks.stream()
        .map(it -> Marks.annotation(it, scope) + " ")
        .collect(Collectors.joining());
  }

  /** Those that an interface implies are left out. */
  String modifiers(JavaMember.Heading heading, boolean ofClass) {
    StringBuilder text = new StringBuilder();
    for (Modifier it : Modifier.values()) {
      if (heading.modifiers().contains(it)
          && !(inInterface
              && (it == Modifier.PUBLIC
                  || it == Modifier.ABSTRACT
                  || (ofClass && it == Modifier.STATIC)))) {
        text.append(it).append(' ');
      }
    }
    return text.toString();
  }
}
