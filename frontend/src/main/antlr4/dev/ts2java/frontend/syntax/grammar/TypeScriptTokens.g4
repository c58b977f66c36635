// The names and spellings of the tokens. Scanner, not a generated lexer, finds them in the text,
// since what a token is depends on where the parser stands.
lexer grammar TypeScriptTokens;

// TYPE_WORD is `string`, `any` and the like. TEMPLATE has no holes.
tokens {
  IDENTIFIER, TYPE_WORD, PRIVATE_NAME, STRING, NUMBER, BIGINT, REGEX,
  TEMPLATE, TEMPLATE_HEAD, TEMPLATE_MIDDLE, TEMPLATE_TAIL, JSX_TEXT, INVALID
}

// Reserved words. Lexeme relies on their being the range from BREAK to WITH.
BREAK: 'break'; CASE: 'case'; CATCH: 'catch'; CLASS: 'class'; CONST: 'const';
CONTINUE: 'continue'; DEBUGGER: 'debugger'; DEFAULT: 'default'; DELETE: 'delete'; DO: 'do';
ELSE: 'else'; ENUM: 'enum'; EXPORT: 'export'; EXTENDS: 'extends'; FALSE: 'false';
FINALLY: 'finally'; FOR: 'for'; FUNCTION: 'function'; IF: 'if'; IMPORT: 'import'; IN: 'in';
INSTANCEOF: 'instanceof'; NEW: 'new'; NULL: 'null'; RETURN: 'return'; SUPER: 'super';
SWITCH: 'switch'; THIS: 'this'; THROW: 'throw'; TRUE: 'true'; TRY: 'try'; TYPEOF: 'typeof';
VAR: 'var'; VOID: 'void'; WHILE: 'while'; WITH: 'with';

// Words that are also names. Lexeme relies on their being the range from ABSTRACT to YIELD.
ABSTRACT: 'abstract'; ACCESSOR: 'accessor'; AS: 'as'; ASSERT: 'assert'; ASSERTS: 'asserts';
ASYNC: 'async'; AWAIT: 'await'; DECLARE: 'declare'; DEFER: 'defer'; FROM: 'from'; GET: 'get';
GLOBAL: 'global'; IMPLEMENTS: 'implements'; INFER: 'infer'; INTERFACE: 'interface'; IS: 'is';
KEYOF: 'keyof'; LET: 'let'; MODULE: 'module'; NAMESPACE: 'namespace'; OF: 'of'; OUT: 'out';
OVERRIDE: 'override'; PRIVATE: 'private'; PROTECTED: 'protected'; PUBLIC: 'public';
READONLY: 'readonly'; REQUIRE: 'require'; SATISFIES: 'satisfies'; SET: 'set'; STATIC: 'static';
TYPE: 'type'; UNIQUE: 'unique'; USING: 'using'; YIELD: 'yield';

OPEN_BRACE: '{'; CLOSE_BRACE: '}'; OPEN_PAREN: '('; CLOSE_PAREN: ')'; OPEN_BRACKET: '[';
CLOSE_BRACKET: ']'; DOT: '.'; ELLIPSIS: '...'; SEMICOLON: ';'; COMMA: ','; COLON: ':';
QUESTION: '?'; QUESTION_DOT: '?.'; ARROW: '=>'; AT: '@'; BANG: '!'; TILDE: '~'; INCREMENT: '++';
DECREMENT: '--'; PLUS: '+'; MINUS: '-'; STAR: '*'; POWER: '**'; SLASH: '/'; PERCENT: '%';
AMPERSAND: '&'; BAR: '|'; CARET: '^'; AND: '&&'; OR: '||'; COALESCE: '??'; LESS: '<';
LESS_EQUAL: '<='; SHIFT_LEFT: '<<'; GREATER: '>'; GREATER_EQUAL: '>='; SHIFT_RIGHT: '>>';
SHIFT_UNSIGNED: '>>>'; EQUAL: '=='; NOT_EQUAL: '!='; SAME: '==='; NOT_SAME: '!=='; ASSIGN: '=';
PLUS_ASSIGN: '+='; MINUS_ASSIGN: '-='; STAR_ASSIGN: '*='; POWER_ASSIGN: '**='; SLASH_ASSIGN: '/=';
PERCENT_ASSIGN: '%='; AMPERSAND_ASSIGN: '&='; BAR_ASSIGN: '|='; CARET_ASSIGN: '^=';
AND_ASSIGN: '&&='; OR_ASSIGN: '||='; COALESCE_ASSIGN: '??='; SHIFT_LEFT_ASSIGN: '<<=';
SHIFT_RIGHT_ASSIGN: '>>='; SHIFT_UNSIGNED_ASSIGN: '>>>=';
