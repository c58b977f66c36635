package dev.ts2java.translator.java;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.plan.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class, a record, an interface or an enum.
 *
 * @param planned its id, where the plan has it; a builder, an implementation and a view have none
 */
public record ClassDecl(
    JavaMember.Heading heading,
    Kind kind,
    String name,
    @Nullable Integer planned,
    List<JavaMember.TypeParameter> variables,
    List<Component> components,
    @Nullable JavaType base,
    List<JavaType> interfaces,
    List<JavaType> permitted,
    List<JavaMember> members)
    implements JavaMember {
  /** Each by its keyword. */
  public enum Kind {
    CLASS,
    RECORD,
    INTERFACE,
    ENUM
  }

  /** A component of a record, with the constraints on its value. */
  public record Component(
      Doc doc,
      List<JavaMember.Annotation> annotations,
      List<JavaType.Mark> constraints,
      Local variable) {}

  public static ClassDecl of(Kind kind, String name, List<JavaMember> members) {
    return new ClassDecl(
        JavaMember.Heading.of(),
        kind,
        name,
        null,
        List.of(),
        List.of(),
        null,
        List.of(),
        List.of(),
        members);
  }

  public ClassDecl with(JavaMember.Heading changed) {
    return new ClassDecl(
        changed, kind, name, planned, variables, components, base, interfaces, permitted, members);
  }

  public ClassDecl with(List<JavaMember.TypeParameter> declared, List<JavaType> implemented) {
    return new ClassDecl(
        heading, kind, name, planned, declared, components, base, implemented, permitted, members);
  }

  public ClassDecl withMembers(List<JavaMember> changed) {
    return new ClassDecl(
        heading, kind, name, planned, variables, components, base, interfaces, permitted, changed);
  }

  @Override
  public JavaMember rewrite(TreeRewriter rewriter) {
    return withMembers(rewriter.members(members));
  }
}
