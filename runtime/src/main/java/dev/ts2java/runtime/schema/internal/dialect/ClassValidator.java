package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.schema.internal.Dialect;
import dev.ts2java.runtime.schema.internal.Fault;
import dev.ts2java.runtime.schema.internal.Finding;
import dev.ts2java.runtime.schema.internal.Formats;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.Outcome;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.TupleNode;
import dev.ts2java.runtime.schema.internal.UnionNode;
import dev.ts2java.runtime.schema.internal.Words;
import dev.ts2java.runtime.schema.internal.decorated.ClassNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * class-validator 0.15 after class-transformer 0.5. A decorated class words its own issues, and has
 * no tuples or unions; rules that Java code adds to one behave as zod's.
 */
public final class ClassValidator extends Dialect {
  public static final Dialect DIALECT = new ClassValidator();

  private static final Zod4 OTHERS = (Zod4) Zod4.DIALECT;

  private ClassValidator() {}

  @Override
  public String errorName() {
    return "ValidationError";
  }

  @Override
  public Formats formats() {
    return new Formats("class-validator");
  }

  @Override
  protected Words words(Fault fault) {
    if (fault.argument() instanceof Words own) {
      return own;
    }
    return fault.argument() instanceof ClassNode
        ? new Words("unknownValue", ClassNode.UNKNOWN_VALUE)
        : OTHERS.words(fault);
  }

  @Override
  public Node withDefault(Node node, Preset preset) {
    return OTHERS.withDefault(node, preset);
  }

  @Override
  public Node discriminatedUnion(String key, List<Node> options) {
    return OTHERS.discriminatedUnion(key, options);
  }

  @Override
  protected boolean proceeds(Step.Role role, List<Finding> findings) {
    return OTHERS.proceeds(role, findings);
  }

  @Override
  protected @Nullable Object missing(Node owner, Node field, String name, Run run) {
    return OTHERS.missing(owner, field, name, run);
  }

  @Override
  protected Object tuple(TupleNode node, List<?> elements, Run run) {
    return OTHERS.tuple(node, elements, run);
  }

  @Override
  protected Outcome noOptionFits(UnionNode node, @Nullable Object value, List<Outcome> failures) {
    return OTHERS.noOptionFits(node, value, failures);
  }
}
