package dev.ts2java.translator.generate.conversions;

import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Promises;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;

/** Makes promises of values. */
public final class Futures extends ConversionPart {
  Futures(Frame frame) {
    super(frame);
  }

  /** Takes any value as a promise of a type, as {@code await} does. */
  public Value promised(Value value, JavaType content) {
    JavaType type = JavaType.of(Library.FUTURE, content);
    List<Alternative> members = shapes.membersOf(value.content());
    boolean perhaps =
        value.is(Library.FUTURE)
            || members.stream().anyMatch(it -> it.content().base() == Library.FUTURE);
    if (value.is(Library.OBJECT)) {
      frame.warnOfAny();
      return coercions()
          .to(
              Java.callStatic(
                  JavaType.of(Library.FUTURE, Value.ANY),
                  Dynamic.class,
                  "promise",
                  states().stored(value)),
              type);
    } else if (!perhaps) {
      return Java.callStatic(
              Effect.OPAQUE, type, Promises.class, "resolve", coercions().to(value, content))
          .withTypes(content);
    } else if (value.is(Library.FUTURE)
        && value.state() != NullState.PLAIN
        && content.state() == NullState.PLAIN
        && !content.mayBeNull()) {
      // TypeScript has narrowed it, or the value could be missing too.
      return coercions().to(states().unwrapped(value), type);
    } else if (value.state() != NullState.PLAIN) {
      return coercions()
          .split(value, type, it -> promised(it, content), it -> promised(it, content));
    }
    return members.isEmpty()
        ? coercions().to(value, type)
        : narrowing().byMember(value, members, type, it -> promised(it, content));
  }
}
