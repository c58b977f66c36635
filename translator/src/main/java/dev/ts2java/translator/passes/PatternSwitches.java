package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * For Java 21 and later: writes a chain of {@code instanceof} tests of a sealed interface as a
 * {@code switch}, and takes apart a record whose components are all read.
 */
final class PatternSwitches extends BlockRewriter {
  private final CodePlan plan;

  PatternSwitches(CodePlan plan) {
    this.plan = plan;
  }

  /** The tests of one value so far, and the statements for a value that fails them all. */
  private final class Chain {
    final Value subject;
    final List<JavaType> left = new ArrayList<>();
    final List<JavaStmt.Case> cases = new ArrayList<>();
    List<JavaStmt> otherwise;

    Chain(Value subject, Form.Union union, List<JavaStmt> start) {
      this.subject = subject;
      this.otherwise = start;
      for (int id : union.members()) {
        left.add(new JavaType(new JavaType.Own(id), subject.type().arguments(), List.of()));
      }
    }

    /** Takes the test that the statements start with, if it is one of a member that is left. */
    boolean extend() {
      List<JavaStmt> printed = JavaStmt.printed(otherwise);
      if (printed.isEmpty()
          || !(printed.get(0) instanceof JavaStmt.If test)
          || !(test.condition().code() instanceof JavaExpr.InstanceOf it)
          || !Syntax.same(it.operand(), subject)
          || !left.contains(it.type())
          || (printed.size() > 1 && Completion.ofAll(test.then()))) {
        return false;
      }
      left.remove(it.type());
      cases.add(caseOf(it.type(), it.binding(), test.then()));
      otherwise =
          Java.concat(
              test.otherwise(), otherwise.subList(otherwise.indexOf(test) + 1, otherwise.size()));
      return true;
    }

    JavaStmt.Switch finish() {
      if (left.size() == 1 && !JavaStmt.printed(otherwise).isEmpty()) {
        cases.add(lastCase(left.get(0)));
      } else if (!left.isEmpty()) {
        cases.add(new JavaStmt.Case(List.of(), otherwise));
      }
      return new JavaStmt.Switch(subject, cases);
    }

    /** The code that is left casts the value, or keeps that cast in a variable. */
    private JavaStmt.Case lastCase(JavaType type) {
      Value cast = Java.cast(type, subject);
      List<JavaStmt> body = new ArrayList<>(otherwise);
      Local binding = Local.unnamed(type);
      for (JavaStmt statement : otherwise) {
        if (statement instanceof JavaStmt.Declare it
            && it.local().isFinal()
            && it.local().type().equals(type)
            && it.value() != null
            && Syntax.same(Objects.requireNonNull(it.value()), cast)) {
          binding = it.local();
          body.remove(statement);
          break;
        }
      }
      Value read = binding.read();
      return caseOf(
          type, binding, Syntax.replacing(it -> Syntax.same(it, cast) ? read : null).block(body));
    }
  }

  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = new ArrayList<>(given);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof JavaStmt.If) {
        // A branch that goes on leaves the statements after it alone.
        boolean changed = replace(all.subList(i, all.size()));
        if (!changed && i + 1 < all.size()) {
          replace(all.subList(i, i + 1));
        }
      } else if (all.get(i) instanceof JavaStmt.Return it && it.value() != null) {
        all.set(i, returning(it, Objects.requireNonNull(it.value())));
      }
    }
    all.replaceAll(this::statement);
    return all;
  }

  /** A choice among three members or more is a switch too. */
  private JavaStmt returning(JavaStmt.Return node, Value value) {
    if (!(value.code() instanceof JavaExpr.Conditional it
        && it.whenFalse().code() instanceof JavaExpr.Conditional)) {
      return node;
    }
    List<JavaStmt> branches = new ArrayList<>(branchesOf(value));
    return replace(branches) && !((JavaStmt.Switch) branches.get(0)).hasDefault()
        ? branches.get(0)
        : node;
  }

  private static List<JavaStmt> branchesOf(Value value) {
    return List.of(
        value.code() instanceof JavaExpr.Conditional it
                && it.condition().code() instanceof JavaExpr.InstanceOf
            ? new JavaStmt.If(
                it.condition(),
                List.of(new JavaStmt.Return(it.whenTrue())),
                branchesOf(it.whenFalse()))
            : new JavaStmt.Return(value));
  }

  /** Puts a switch in the place of some statements, if they are such a chain. */
  private boolean replace(List<JavaStmt> statements) {
    if (!(statements.get(0) instanceof JavaStmt.If first)
        || !(first.condition().code() instanceof JavaExpr.InstanceOf test)
        || !test.operand().isPath()
        || test.operand().type().mayBeNull()
        || (test.operand().code() instanceof JavaExpr.Read it
            && !it.local().type().equals(test.operand().type()))
        || !(plan.formOf(test.operand().type()) instanceof Form.Union union)
        // A break without a label would leave the switch, and not its loop.
        || Completion.leavesLoop(statements)) {
      return false;
    }
    Chain chain = new Chain(test.operand(), union, List.copyOf(statements));
    if (overlap(chain.left)) {
      return false;
    }
    while (chain.extend()) {
      // Each turn has taken a test.
    }
    boolean isAlone = statements.size() == 1;
    if (chain.cases.size() < 2 || (!isAlone && chain.left.size() > 1)) {
      return false;
    }
    JavaStmt.Switch select = chain.finish();
    // Statements after a switch that cannot complete would be unreachable.
    if (isAlone && !Completion.ofAll(List.of(select)) && Completion.ofAll(statements)) {
      return false;
    }
    statements.clear();
    statements.add(select);
    return true;
  }

  /** Java refuses a case that an earlier one covers. */
  private boolean overlap(List<JavaType> members) {
    return members.stream()
        .anyMatch(
            it ->
                members.stream().anyMatch(other -> !other.equals(it) && plan.isSubtype(it, other)));
  }

  private JavaStmt.Case caseOf(JavaType type, @Nullable Local binding, List<JavaStmt> body) {
    Local whole = binding == null ? Local.unnamed(type) : binding;
    List<Local> parts = new ArrayList<>();
    List<JavaStmt> rest = body;
    for (Form.Accessor component : componentsOf(type)) {
      Local part = Local.temporary(component.name(), component.type().bare());
      Value read = whole.read().accessor(part.type(), component.name(), JavaExpr.Stability.ALWAYS);
      if (Syntax.count(rest, it -> Syntax.same(it, read)) > 0) {
        parts.add(part);
        rest =
            Syntax.replacing(it -> Syntax.same(it, read) ? part.read().typed(it.type()) : null)
                .block(rest);
      }
    }
    boolean takesApart =
        !parts.isEmpty()
            && parts.size() == componentsOf(type).size()
            && Syntax.count(rest, it -> Syntax.isRead(it, whole)) == 0;
    JavaExpr pattern = new JavaExpr.Pattern(type, takesApart ? parts : List.of(whole), takesApart);
    return new JavaStmt.Case(List.of(Value.of(type, pattern)), takesApart ? rest : body);
  }

  /** Those of a record that a pattern can take apart; none for any other class. */
  private List<Form.Accessor> componentsOf(JavaType type) {
    return type.arguments().isEmpty()
            && plan.formOf(type) instanceof Form.Data it
            && it.kind() == Form.Kind.VALUE
            && !it.wide()
            && !it.changes().any()
            && it.stored().stream().noneMatch(each -> Types.isAnnotated(each.type().bare()))
        ? it.stored()
        : List.of();
  }
}
