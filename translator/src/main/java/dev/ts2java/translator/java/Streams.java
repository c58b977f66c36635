package dev.ts2java.translator.java;

import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes apart the chains of calls on streams in a Java tree. */
public final class Streams {
  private static final JavaType.Base STREAM = new JavaType.Platform(Stream.class);

  private Streams() {}

  /** The items of a collection. The call stays on the line of what it is called on. */
  public static Value of(Value collection, JavaType item) {
    Value stream = collection.call(Effect.OPAQUE, JavaType.of(STREAM, item), "stream");
    return stream.written(((JavaExpr.Call) stream.code()).with(JavaExpr.Wrap.ATTACHED));
  }

  public static boolean isStream(Value value) {
    return value.type().base().equals(STREAM);
  }

  /** The stream that a list is collected from; null for any other value. */
  public static @Nullable Value behind(Value list) {
    return list.is(Library.LIST)
            && list.code() instanceof JavaExpr.Call it
            && isStream(it.receiver())
            && (it.name().equals("toList") || it.name().equals("collect"))
        ? it.receiver()
        : null;
  }

  /** Whether no step of a stream changes anything. */
  public static boolean isPure(Value stream) {
    return !isStream(stream)
        || (stream.code() instanceof JavaExpr.Call it
            && it.effect() != Effect.WRITES
            && isPure(it.receiver()));
  }

  /** What a lambda gives, if it does nothing else. */
  public static @Nullable Value soleResultOf(Value lambda) {
    List<JavaStmt> body =
        lambda.code() instanceof JavaExpr.Lambda it ? JavaStmt.printed(it.body()) : List.of();
    return body.size() == 1 && body.get(0) instanceof JavaStmt.Return it ? it.value() : null;
  }
}
