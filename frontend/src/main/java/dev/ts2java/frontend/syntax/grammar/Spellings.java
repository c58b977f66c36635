package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IDENTIFIER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.INVALID;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TYPE_WORD;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The tokens that are always spelled the same, as the grammar's vocabulary lists them. */
final class Spellings {
  private static final int KINDS = TypeScriptParser.VOCABULARY.getMaxTokenType() + 1;
  private static final String[] SPELLINGS = new String[KINDS];
  private static final Map<String, Integer> WORDS = new HashMap<>();

  /** For each first character, the punctuators that start with it, longest first. */
  private static final int[][] PUNCTUATORS = new int[0x80][0];

  static {
    for (int type = 0; type < KINDS; type++) {
      String quoted = TypeScriptParser.VOCABULARY.getLiteralName(type);
      SPELLINGS[type] = quoted == null ? "" : quoted.substring(1, quoted.length() - 1);
      if (quoted != null && Characters.startsName(quoted.charAt(1))) {
        WORDS.put(SPELLINGS[type], type);
      } else if (quoted != null) {
        addPunctuator(type);
      }
    }
    for (String word :
        "any bigint boolean never number object string symbol undefined unknown".split(" ", -1)) {
      WORDS.put(word, TYPE_WORD);
    }
  }

  private Spellings() {}

  private static void addPunctuator(int type) {
    char first = SPELLINGS[type].charAt(0);
    int[] types = Arrays.copyOf(PUNCTUATORS[first], PUNCTUATORS[first].length + 1);
    int place = types.length - 1;
    for (; place > 0 && SPELLINGS[types[place - 1]].length() < SPELLINGS[type].length(); place--) {
      types[place] = types[place - 1];
    }
    types[place] = type;
    PUNCTUATORS[first] = types;
  }

  /** The spelling of a kind of token, or nothing where it has many. */
  static String of(int type) {
    return type < 0 ? "" : SPELLINGS[type];
  }

  static int typeOfWord(String word) {
    Integer type = WORDS.get(word);
    return type == null ? IDENTIFIER : type;
  }

  /** The longest punctuator at an offset, or {@code INVALID}. */
  static int punctuatorAt(String text, int offset) {
    char first = text.charAt(offset);
    if (first < PUNCTUATORS.length) {
      for (int type : PUNCTUATORS[first]) {
        if (text.startsWith(SPELLINGS[type], offset)) {
          return type;
        }
      }
    }
    return INVALID;
  }
}
