package dev.ts2java.runtime.js;

import org.checkerframework.checker.initialization.qual.UnknownInitialization;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;

/** JavaScript's {@code Error}. As there, a subclass is named "Error" until it sets a name. */
public class JsError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String message;
  private String name;
  private boolean hasOwnName;

  @SideEffectFree
  public JsError() {
    this("");
  }

  @SideEffectFree
  public JsError(String message) {
    this("Error", message);
  }

  private JsError(String name, String message) {
    super(message);
    this.name = name;
    this.message = message;
  }

  /** Returns what a {@code catch} sees: the error itself, or one that has it as its cause. */
  @SideEffectFree
  public static JsError caught(RuntimeException thrown) {
    return of(thrown);
  }

  static JsError of(Throwable thrown) {
    if (thrown instanceof JsError error) {
      return error;
    }
    String said = thrown.getMessage();
    String message = said == null ? "" : said;
    JsError error =
        thrown instanceof NullPointerException || thrown instanceof ClassCastException
            ? new TypeError(message)
            : new JsError(message);
    error.initCause(thrown);
    error.setStackTrace(thrown.getStackTrace());
    return error;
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
      super("TypeError", message);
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
      super("RangeError", message);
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
      super("SyntaxError", message);
    }
  }
}
