package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What TypeScript says of the places where a null can be. It covers untranslated code too. */
public interface Survey {
  /** The kinds of place: three that declare a type, and three that TypeScript takes on trust. */
  enum Kind {
    PROPERTY,
    PARAMETER,
    RESULT,
    ASSERTION,
    CAST,
    DEFINITE;

    public boolean declares() {
      return this == PROPERTY || this == PARAMETER || this == RESULT;
    }
  }

  /** What a place can be. */
  enum State {
    ABSENT,
    UNDEFINED,
    NULL,
    VALUE
  }

  /** How much the states of a type say. */
  enum Certainty {
    KNOWN,
    /** It is {@code any} or {@code unknown}. */
    ANYTHING,
    /** A type argument may add states. */
    VARIABLE,
    /** A name that cannot be resolved may add states. */
    UNDECIDED
  }

  /** An evaluated type. */
  record Meaning(String text, Set<State> admits, Certainty certainty) {
    public boolean has(State state) {
      return admits.contains(state);
    }
  }

  /**
   * One place in the source.
   *
   * @param owner the declarations around it, joined by dots
   * @param context the name of a property, the function of a parameter or a result, or the operand
   *     of an assertion or a cast
   * @param position that of a parameter
   * @param type its type, where one is written
   */
  record Place(
      Kind kind,
      String owner,
      String name,
      Span span,
      Span context,
      int position,
      @Nullable Span type) {
    public String symbol() {
      return owner.isEmpty() || name.isEmpty() ? owner + name : owner + "." + name;
    }
  }

  /** The name of every result. No parameter can have it. */
  String RESULT = "return";

  /** The files that were asked for. */
  List<SourceFile> inputs();

  boolean nullChecked();

  /** Outer places come before those inside them. */
  List<Place> placesIn(SourceFile file);

  /** The type of a place; of an assertion or a cast, that of its operand. */
  Meaning meaningOf(Place place);

  /** The same after instantiation, for a use in the model that has come from a place, if known. */
  Meaning meaningOf(TypeUse use, Kind kind, @Nullable Place place);

  /** The parameters and the result of the signature that a use in the model is a part of. */
  List<Place> signatureOf(TypeUse use);

  /** The declarations around some code, joined by dots. */
  String ownerOf(Span code);
}
