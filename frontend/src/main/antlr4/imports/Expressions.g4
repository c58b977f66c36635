parser grammar Expressions;

expression : first=assignment (',' rest+=assignment)* ;

// Binary operators are one flat loop; OperatorChain gives them their precedence.
assignment
  : {expressions.arrow()}? arrow=arrowFunction
  | {expressions.yields()}? yields='yield' ({sameLine()}? star='*'? value=assignment)?
  | first=unary operations+=operation*
    ( '?' whenTrue=consequent ':' whenFalse=assignment
    | {expressions.assignable()}?
      operator=( '=' | '+=' | '-=' | '*=' | '**=' | '/=' | '%=' | '<<=' | '>>=' | '>>>='
               | '&=' | '|=' | '^=' | '&&=' | '||=' | '??=' )
      value=assignment
    )?
  ;

// A rule of its own, so that guards can tell that a colon has to follow.
consequent : value=assignment ;

operation
  : operator=( '??' | '||' | '&&' | '|' | '^' | '&' | '==' | '!=' | '===' | '!==' | '<' | '>'
             | '<=' | '>=' | 'instanceof' | '<<' | '>>' | '>>>' | '+' | '-' | '*' | '/' | '%' )
    right=unary
  | operator='**' {checks.powerBase();} right=unary
  | {expressions.inIsOperator()}? operator='in' right=unary
  | {sameLine()}? operator=('as' | 'satisfies') target=type
  ;

arrowFunction
  : ({!nextIs(ARROW)}? async='async')? (name=identifier | header=signature)
    '=>' (body=block | value=assignment)
  ;

unary
  : prefix=('+' | '-' | '~' | '!' | '++' | '--' | 'typeof' | 'void' | 'delete') operand=unary
  | {expressions.awaits()}? prefix='await' operand=unary
  | {allowsJsx()}? element=jsxElement
  | '<' target=type closeAngle operand=unary
  | head=primary suffixes+=suffix* ({sameLine()}? postfix=('++' | '--'))?
  ;

suffix
  : '.' name=memberName
  | optional='?.' (name=memberName | index=elementIndex | generics=typeArguments? call=arguments)
  | index=elementIndex
  | call=arguments
  | tagged=template
  | {sameLine()}? nonNull='!'
  | {expressions.typeArguments()}? generics=typeArguments {checks.instantiation();}
  ;

memberName : word | PRIVATE_NAME ;

elementIndex : '[' value=expression ']' ;

arguments : '(' (items+=argument comma)* ')' ;

argument : spread='...'? value=assignment ;

primary
  : ({nextIs(FUNCTION) && !tokens.peek(1).startsLine()}? async='async')?
    value=functionDefinition                                               # functionExpression
  | (identifier | PRIVATE_NAME)                                            # nameExpression
  | (STRING | NUMBER | BIGINT | 'true' | 'false')                          # literalExpression
  | ('null' | 'this' | 'super' {checks.superSuffix();})                    # keywordExpression
  | ('/' | '/=') {regex();}                                                # regexExpression
  | value=template                                                         # templateExpression
  | '(' inner=expression ')'                                               # parenthesizedExpression
  | value=arrayLiteral                                                     # arrayExpression
  | value=objectLiteral                                                    # objectExpression
  | decorators+=decorator* value=classDefinition                           # classExpression
  | {expressions.importCall()}? 'import' ('.' 'defer')? call=arguments     # importExpression
  | {nextIs(DOT)}? ('new' | 'import') '.' name=word                        # metaExpression
  | 'new' head=primary ({!at(OPEN_PAREN) && !at(QUESTION_DOT)}? suffixes+=suffix)*
    {checks.newCallee();} call=arguments?                                  # newExpression
  ;

arrayLiteral : '[' items+=arrayElement* ']' ;

arrayElement : ',' | value=argument comma ;

template
  : texts+=TEMPLATE
  | texts+=TEMPLATE_HEAD holes+=expression {tokens.resumeTemplate();}
    (texts+=TEMPLATE_MIDDLE holes+=expression {tokens.resumeTemplate();})*
    texts+=TEMPLATE_TAIL
  ;
