package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.checkerframework.checker.initialization.qual.UnknownInitialization;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Error}. As there, a subclass is named "Error" until it sets a name. */
public class JsError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final Pattern PLACE = Pattern.compile("[^:\\n]+\\.[cm]?[jt]sx?:\\d+:\\d+: ");

  private enum Cause {
    NONE
  }

  private String message;
  private @Nullable String stack;
  private final transient @Nullable Object cause;
  private final boolean hasCause;
  private String name;
  private boolean hasOwnName;

  @SideEffectFree
  public JsError() {
    this("");
  }

  @SideEffectFree
  public JsError(String message) {
    super(message);
    this.name = "Error";
    this.message = message;
    this.cause = Js.UNDEFINED;
    this.hasCause = false;
  }

  /** {@code new Error(message, { cause })}, where the cause is a stored value. */
  @SideEffectFree
  public JsError(String message, @Nullable Object cause) {
    super(
        message,
        cause != Cause.NONE && StoredValues.unwrap(cause) instanceof Throwable thrown
            ? thrown
            : null);
    this.name = "Error";
    this.message = message;
    this.cause = cause == Cause.NONE ? Js.UNDEFINED : cause;
    this.hasCause = cause != Cause.NONE;
  }

  /**
   * Returns what a constructor takes as the cause, for options that may have none or be undefined.
   */
  @SideEffectFree
  public static @Nullable Object causeIn(@Nullable Object options) {
    return options != null && !Js.isNothing(options) && Js.has(options, "cause")
        ? Js.get(options, "cause")
        : Cause.NONE;
  }

  /** An error of the host, which has no class here. */
  static JsError named(String name, String message) {
    JsError error = new JsError(message);
    error.inheritName(name);
    return error;
  }

  /** Returns what a {@code catch} sees: the error itself, or one that has it as its cause. */
  @SideEffectFree
  public static JsError caught(RuntimeException thrown) {
    return of(thrown);
  }

  /**
   * Returns an exception for any value that is thrown: the error itself, or one that stands for the
   * value.
   */
  @SideEffectFree
  public static JsError thrown(@Nullable Object value) {
    return StoredValues.unwrap(value) instanceof Throwable error
        ? of(error)
        : new ThrownValue(value);
  }

  static JsError of(Throwable thrown) {
    if (thrown instanceof JsError error) {
      return error;
    }
    String said = thrown.getMessage();
    String message = said == null ? "" : said;
    JsError error =
        (thrown instanceof NullPointerException && !isFailedAssertion(thrown))
                || thrown instanceof ClassCastException
                || thrown instanceof IndexOutOfBoundsException
            ? new TypeError(message)
            : new JsError(message);
    error.initCause(thrown);
    error.setStackTrace(thrown.getStackTrace());
    return error;
  }

  /**
   * An assertion function that threw a plain Error is a {@code requireNonNull} with its message.
   */
  private static boolean isFailedAssertion(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    String message = thrown.getMessage();
    return trace.length > 0
        && trace[0].getClassName().equals("java.util.Objects")
        && trace[0].getMethodName().equals("requireNonNull")
        && message != null
        && !PLACE.matcher(message).lookingAt();
  }

  /** Returns the cause as a stored value, which is undefined if none was given. */
  @Pure
  public @Nullable Object cause(@UnknownInitialization(JsError.class) JsError this) {
    return cause;
  }

  final boolean hasCause() {
    return hasCause;
  }

  @Pure
  public String message(@UnknownInitialization(JsError.class) JsError this) {
    return message;
  }

  @Pure
  public String name(@UnknownInitialization(JsError.class) JsError this) {
    return name;
  }

  /** Sets the name, as a subclass's constructor may. */
  public void setName(@UnknownInitialization(JsError.class) JsError this, String name) {
    this.name = name;
    this.hasOwnName = true;
  }

  public void setMessage(@UnknownInitialization(JsError.class) JsError this, String message) {
    this.message = message;
  }

  /**
   * Returns the text that was set, or else the name and the message; the frames are in {@link
   * #getStackTrace}.
   */
  @Pure
  public String stack(@UnknownInitialization(JsError.class) JsError this) {
    return stack != null ? stack : name + ": " + message;
  }

  public void setStack(@UnknownInitialization(JsError.class) JsError this, String stack) {
    this.stack = stack;
  }

  /** Sets the name that a built-in error has from its prototype. */
  final void inheritName(@UnknownInitialization(JsError.class) JsError this, String name) {
    this.name = name;
  }

  /** A name that was assigned is a key of the error, and an inherited one is not. */
  final boolean hasOwnName() {
    return hasOwnName;
  }

  @Override
  public String getMessage() {
    return message();
  }

  @Override
  public String toString() {
    return name().isEmpty() || message().isEmpty() ? name() + message() : name() + ": " + message();
  }

  /** JavaScript's {@code TypeError}. */
  public static class TypeError extends JsError {
    private static final long serialVersionUID = 1;

    @SideEffectFree
    public TypeError() {
      this("");
    }

    @SideEffectFree
    public TypeError(String message) {
      super(message);
      inheritName("TypeError");
    }

    @SideEffectFree
    public TypeError(String message, @Nullable Object cause) {
      super(message, cause);
      inheritName("TypeError");
    }
  }

  /** JavaScript's {@code RangeError}. */
  public static class RangeError extends JsError {
    private static final long serialVersionUID = 1;

    @SideEffectFree
    public RangeError() {
      this("");
    }

    @SideEffectFree
    public RangeError(String message) {
      super(message);
      inheritName("RangeError");
    }

    @SideEffectFree
    public RangeError(String message, @Nullable Object cause) {
      super(message, cause);
      inheritName("RangeError");
    }
  }

  /** JavaScript's {@code SyntaxError}. */
  public static class SyntaxError extends JsError {
    private static final long serialVersionUID = 1;

    @SideEffectFree
    public SyntaxError() {
      this("");
    }

    @SideEffectFree
    public SyntaxError(String message) {
      super(message);
      inheritName("SyntaxError");
    }

    @SideEffectFree
    public SyntaxError(String message, @Nullable Object cause) {
      super(message, cause);
      inheritName("SyntaxError");
    }
  }

  /** JavaScript's {@code ReferenceError}. */
  public static class ReferenceError extends JsError {
    private static final long serialVersionUID = 1;

    @SideEffectFree
    public ReferenceError() {
      this("");
    }

    @SideEffectFree
    public ReferenceError(String message) {
      super(message);
      inheritName("ReferenceError");
    }

    @SideEffectFree
    public ReferenceError(String message, @Nullable Object cause) {
      super(message, cause);
      inheritName("ReferenceError");
    }
  }

  /** JavaScript's {@code URIError}. */
  public static class URIError extends JsError {
    private static final long serialVersionUID = 1;

    @SideEffectFree
    public URIError() {
      this("");
    }

    @SideEffectFree
    public URIError(String message) {
      super(message);
      inheritName("URIError");
    }

    @SideEffectFree
    public URIError(String message, @Nullable Object cause) {
      super(message, cause);
      inheritName("URIError");
    }
  }

  /** JavaScript's {@code AggregateError}, with which {@code Promise.any} rejects. */
  public static class AggregateError extends JsError {
    private static final long serialVersionUID = 1;

    private final transient List<JsError> errors;

    @SideEffectFree
    public AggregateError(List<JsError> errors) {
      this(errors, "");
    }

    @SideEffectFree
    public AggregateError(List<JsError> errors, String message) {
      this(errors, message, causeIn(null));
    }

    @SideEffectFree
    public AggregateError(List<JsError> errors, String message, @Nullable Object cause) {
      super(message, cause);
      this.errors = new ArrayList<>(errors);
      inheritName("AggregateError");
    }

    @Pure
    public List<JsError> errors() {
      return errors;
    }
  }
}
