package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives an abstract method with overloads what a method with a body has: one last signature that
 * takes the arguments of all. Java declares that one alone.
 */
final class AbstractOverloads {
  private AbstractOverloads() {}

  static Program in(Program program) {
    return Trees.changed(
        program,
        file ->
            file.file().text().contains("abstract ")
                ? file.statements().stream().map(it -> (Statement) rewritten(it)).toList()
                : file.statements());
  }

  private static Node rewritten(Node node) {
    if (node instanceof TypeNode || Modifiers.Keyword.DECLARE.marks(node)) {
      return node;
    }
    Node own = Rewriter.withParts(node, AbstractOverloads::rewritten);
    if (!(own instanceof Declaration.ClassDeclaration type)) {
      return own;
    }
    List<Member> members = new ArrayList<>();
    for (Member member : type.members()) {
      List<Member.Method> group = overloadsOf(member, type);
      if (group.size() < 2) {
        members.add(member);
        continue;
      }
      Member.Method it = (Member.Method) member;
      members.add(
          method(it, it.span(), OptionalMethods.plain(it.modifiers()), it.signature(), null));
      if (Nodes.isSame(it, group.get(group.size() - 1))) {
        members.add(merged(group));
      }
    }
    return members.size() == type.members().size() ? type : Trees.withMembers(type, members);
  }

  private static List<Member.Method> overloadsOf(Member member, Declaration.ClassDeclaration type) {
    return !isAbstractMethod(member)
        ? List.of()
        : type.members().stream()
            .filter(AbstractOverloads::isAbstractMethod)
            .map(Member.Method.class::cast)
            .filter(it -> OptionalMethods.isSame(it, (Member.Method) member))
            .toList();
  }

  private static boolean isAbstractMethod(Member member) {
    return member instanceof Member.Method it
        && it.role() == Member.Role.METHOD
        && !it.optional()
        && it.modifiers().has(Modifiers.Keyword.ABSTRACT);
  }

  /** A type that the overloads do not agree on is any. The empty body hides it from callers. */
  private static Member merged(List<Member.Method> group) {
    Member.Method last = group.get(group.size() - 1);
    Span span = new Span(last.span().file(), last.span().end() - 1, last.span().end());
    List<Signature> all = group.stream().map(Member.Method::signature).toList();
    boolean generic = all.stream().anyMatch(it -> !it.typeParameters().isEmpty());
    TypeNode any = new TypeNode.Keyword(span, TypeNode.Word.ANY);
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (int i = 0; parameters.stream().noneMatch(Signature.Parameter::rest); i++) {
      int position = i;
      List<Signature.Parameter> here =
          all.stream().flatMap(it -> it.parameters().stream().skip(position).limit(1)).toList();
      if (here.isEmpty()) {
        break;
      }
      boolean rest = here.stream().anyMatch(Signature.Parameter::rest);
      String name = here.get(0).binding() instanceof Binding.Identifier it ? it.name() : "options";
      boolean taken =
          parameters.stream()
              .anyMatch(it -> ((Binding.Identifier) it.binding()).name().equals(name));
      parameters.add(
          new Signature.Parameter(
              here.get(0).span(),
              Modifiers.NONE,
              new Binding.Identifier(here.get(0).binding().span(), taken ? name + position : name),
              rest,
              !rest
                  && (here.size() < all.size()
                      || here.stream().anyMatch(Signature.Parameter::optional)),
              rest
                  ? new TypeNode.Array(span, any)
                  : generic
                      ? any
                      : common(
                          here.stream()
                              .<Optional<TypeNode>>map(it -> Optional.ofNullable(it.type())),
                          any),
              null));
    }
    TypeNode result =
        generic ? any : common(all.stream().map(it -> Optional.ofNullable(it.result())), any);
    return method(
        last,
        span,
        group.get(0).modifiers(),
        new Signature(span, List.of(), parameters, result),
        new Statement.Block(span, List.of()));
  }

  private static TypeNode common(Stream<Optional<TypeNode>> written, TypeNode any) {
    List<TypeNode> all = written.map(it -> it.orElse(any)).toList();
    return all.stream().map(it -> it.span().text()).distinct().count() == 1
        ? (TypeNode) Trees.copyWithTypes(all.get(0))
        : any;
  }

  private static Member method(
      Member.Method like,
      Span span,
      Modifiers modifiers,
      Signature signature,
      Statement.@Nullable Block body) {
    return new Member.Method(
        span,
        modifiers,
        like.role(),
        (PropertyName) Rewriter.copy(like.name()),
        false,
        false,
        signature,
        body);
  }
}
