package dev.ts2java.frontend.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.BlockEndState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.LoopEndState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredicateTransition;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between alternatives on one token: the first that can start with it and whose guards
 * hold, or else the way out of a loop or an option.
 *
 * <p>ANTLR's own prediction reads ahead first and asks the guards last. That would take it over
 * text whose tokens are not known yet (a regular expression, a template, JSX), and its cost has no
 * bound. Here a choice is one look-up in a table that all threads share.
 */
final class Predictor extends ParserATNSimulator {
  /** One way for an alternative to start with a token. */
  private record Way(int alternative, List<PredicateTransition> guards) {}

  /** The ways in order. The field is final, so a thread that sees a choice sees all of it. */
  private record Choice(List<Way> ways) {}

  /** Where to go on when the rules that have been entered end. */
  private record Return(ATNState state, @Nullable Return outer) {}

  private static final ATN GRAMMAR = TypeScriptParser._ATN;

  /** By decision and token; filled on demand, and the same whichever thread does it. */
  private static final @Nullable Choice[][] CHOICES =
      new Choice[GRAMMAR.getNumberOfDecisions()][GRAMMAR.maxTokenType + 2];

  private final GuardedParser guarded;

  Predictor(GuardedParser parser) {
    super(parser, GRAMMAR, new DFA[0], new PredictionContextCache());
    this.guarded = parser;
  }

  /** Whether a rule can start with a token, whatever its guards say. */
  static boolean starts(int rule, Lexeme token) {
    return GRAMMAR.nextTokens(GRAMMAR.ruleToStartState[rule]).contains(token.type);
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    int token = input.LA(1);
    Choice choice = CHOICES[decision][token + 1];
    if (choice == null) {
      choice = choose(GRAMMAR.getDecisionState(decision), token);
      CHOICES[decision][token + 1] = choice;
    }
    for (int i = 0; i < choice.ways.size(); i++) {
      Way way = choice.ways.get(i);
      if (holds(way.guards)) {
        return way.alternative;
      }
    }
    throw guarded.failure();
  }

  private boolean holds(List<PredicateTransition> guards) {
    for (int i = 0; i < guards.size(); i++) {
      if (!guarded.sempred(null, guards.get(i).ruleIndex, guards.get(i).predIndex)) {
        return false;
      }
    }
    return true;
  }

  private static Choice choose(DecisionState decision, int token) {
    List<Way> ways = new ArrayList<>();
    for (int alternative = 1; alternative <= decision.getNumberOfTransitions(); alternative++) {
      ATNState start = decision.transition(alternative - 1).target;
      List<List<PredicateTransition>> found = new ArrayList<>();
      boolean leaves = start instanceof LoopEndState || start instanceof BlockEndState;
      if (leaves || reaches(start, token, null, List.of(), found)) {
        ways.add(new Way(alternative, List.of()));
        break;
      }
      for (List<PredicateTransition> guards : found) {
        ways.add(new Way(alternative, guards));
      }
    }
    return new Choice(List.copyOf(ways));
  }

  /**
   * Whether the token, or the end of the deciding rule, can be reached with no guard on the way.
   * Until then, the guards of each other way are added to {@code found}.
   */
  private static boolean reaches(
      ATNState state,
      int token,
      @Nullable Return caller,
      List<PredicateTransition> guards,
      List<List<PredicateTransition>> found) {
    if (state instanceof RuleStopState) {
      return caller == null
          ? arrive(guards, found)
          : reaches(caller.state, token, caller.outer, guards, found);
    }
    for (int i = 0; i < state.getNumberOfTransitions(); i++) {
      Transition step = state.transition(i);
      boolean reached;
      if (step instanceof RuleTransition call) {
        reached = reaches(step.target, token, new Return(call.followState, caller), guards, found);
      } else if (step instanceof PredicateTransition guard) {
        List<PredicateTransition> more = new ArrayList<>(guards);
        more.add(guard);
        reached = reaches(step.target, token, caller, List.copyOf(more), found);
      } else if (step.isEpsilon()) {
        reached = reaches(step.target, token, caller, guards, found);
      } else {
        reached =
            step.matches(token, Token.MIN_USER_TOKEN_TYPE, GRAMMAR.maxTokenType)
                && arrive(guards, found);
      }
      if (reached) {
        return true;
      }
    }
    return false;
  }

  private static boolean arrive(
      List<PredicateTransition> guards, List<List<PredicateTransition>> found) {
    // Of two ways, one that needs the other's guards and more adds nothing. Dropping it also keeps
    // a list of statements from starting a trial parse, whose failure only a statement can catch.
    for (List<PredicateTransition> known : found) {
      if (guards.containsAll(known)) {
        return false;
      }
    }
    found.removeIf(known -> known.containsAll(guards));
    found.add(guards);
    return guards.isEmpty();
  }
}
