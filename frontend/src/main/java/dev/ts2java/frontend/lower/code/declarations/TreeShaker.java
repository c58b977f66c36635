package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the declarations of installed packages that nothing uses, which are not translated. */
public final class TreeShaker {
  private final CodeLowering code;
  private final Set<Node> unused = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Node> pending = new ArrayDeque<>();
  private Set<SourceFile> packaged = Set.of();
  private Set<SourceFile> inputs = Set.of();

  public TreeShaker(CodeLowering code) {
    this.code = code;
  }

  public void find(Program program) {
    Names names = code.types.names;
    packaged = program.workspace().packaged();
    inputs = Set.copyOf(program.inputs());
    for (SyntaxTree file : code.loading.loaded()) {
      boolean optional = packaged.contains(file.file()) || isInstalled(file.file());
      file.statements().forEach(it -> sort(it, optional));
    }
    program.inputs().stream()
        .map(names::moduleOf)
        .filter(Objects::nonNull)
        .forEach(this::useExports);
    code.schemas.functions().forEach(this::use);
    code.excuses.find(List.copyOf(pending));
    while (!pending.isEmpty() && !unused.isEmpty()) {
      visit(pending.remove());
    }
  }

  /** Whether a file is a package's, and no input. */
  boolean isInstalled(SourceFile file) {
    return file.isLibrary() && !inputs.contains(file);
  }

  public boolean isUsed(Node statement) {
    return !unused.contains(statement) && !Modifiers.Keyword.DORMANT.marks(statement);
  }

  private void sort(Statement statement, boolean optional) {
    if (Modifiers.Keyword.DORMANT.marks(statement)) {
      return;
    } else if (statement instanceof Declaration.Namespace it) {
      it.body().forEach(each -> sort(each, optional));
    } else if (optional
        && !Modifiers.Keyword.SYNTHETIC.marks(statement)
        && !(statement instanceof Declaration.EnumDeclaration)
        && !Executable.acts(statement)
        && isQuiet(statement)) {
      unused.add(statement);
    } else {
      pending.add(statement);
    }
  }

  /** Whether declaring it calls and assigns nothing, as far as another declaration could notice. */
  private boolean isQuiet(Node node) {
    if (Routine.of(node) != null
        || (node instanceof Member.Property it && !it.modifiers().has(Modifiers.Keyword.STATIC))) {
      return true;
    }
    Expression callee =
        node instanceof Expression.Call it
            ? it.callee()
            : node instanceof Expression.New it ? it.callee() : null;
    boolean acts =
        callee != null
            ? !isMarkedPure(node) && !makesBuiltIn(node, callee)
            : node instanceof Member.StaticBlock
                || node instanceof Expression.Tagged
                || code.outline(node).writerOf(node) != null;
    return !acts && Children.of(node).stream().allMatch(this::isQuiet);
  }

  private boolean makesBuiltIn(Node node, Expression callee) {
    Symbol symbol = code.expressions.symbolOf(callee);
    return node instanceof Expression.New
        && symbol != null
        && symbol.isBuiltIn()
        && !symbol.name().equals("Promise");
  }

  /** The comment by which packages tell bundlers the same. */
  private static boolean isMarkedPure(Node call) {
    int start = call.span().start();
    return call.span()
        .file()
        .text()
        .substring(Math.max(0, start - 20), start)
        .matches("(?s).*[#@]__PURE__[\\s\\h]*\\*/[\\s\\h]*");
  }

  private void visit(Node node) {
    if (node instanceof Expression.Identifier || node instanceof Expression.Access) {
      Symbol symbol = code.expressions.symbolOf((Expression) node);
      use(symbol);
      if (symbol != null && isModuleAsValue(symbol, (Expression) node)) {
        useExports(symbol);
      }
    }
    Children.of(node).forEach(this::visit);
  }

  boolean isModuleAsValue(Symbol symbol, Expression use) {
    return !symbol.isBuiltIn()
        && symbol.has(Meaning.NAMESPACE)
        && symbol.variable() == null
        && !symbol.has(Meaning.TYPE)
        && !(code.parentOf(use) instanceof Expression.Access);
  }

  private void useExports(Symbol container) {
    for (String name : code.types.names.exportNames(container)) {
      Symbol symbol = code.types.names.export(container, name, Meaning.VALUE);
      if (symbol != null
          && symbol.declarations().stream()
              .anyMatch(it -> packaged.contains(it.node().span().file()))) {
        continue; // To pass on what a workspace's package has built is no use of it.
      }
      use(symbol);
      if (symbol != null
          && symbol != container
          && symbol.has(Meaning.NAMESPACE)
          && !symbol.is(Declaration.EnumDeclaration.class)) {
        code.types.deeper(
            () -> {
              useExports(symbol);
              return symbol;
            });
      }
    }
  }

  private void use(@Nullable Symbol symbol) {
    if (symbol != null && !symbol.isBuiltIn()) {
      symbol.declarations().stream()
          .map(Symbol.Declared::node)
          .filter(unused::remove)
          .forEach(pending::add);
    }
  }
}
