parser grammar Types;

type
  : {types.function()}? function=functionType
  | union=unionType
    ({sameLine()}? 'extends' against=extendsType '?' whenTrue=type ':' whenFalse=type)?
  ;

// What follows `extends` in a type is never itself conditional.
extendsType : {types.function()}? function=functionType | union=unionType ;

functionType
  : (isAbstract='abstract'? constructs='new')? generics=typeParameters? list=parameters
    '=>' result=returnType
  ;

returnType
  : {types.predicate()}? subject=word 'is' value=type
  | {types.assertion()}? asserts='asserts' subject=word ({sameLine()}? 'is' value=type)?
  | value=type
  ;

unionType : '|'? items+=intersectionType ('|' items+=intersectionType)* ;

intersectionType : '&'? items+=operandType ('&' items+=operandType)* ;

operandType
  : operator=('keyof' | 'readonly') operand=operandType
  | operator='infer' name=identifier
    ({types.inferConstraint()}? 'extends' constraint=extendsType)?
  | {checks.notFunctionType();} head=primaryType ({sameLine()}? indexes+=typeIndex)*
    ({types.nullableMark()}? nullable='?')?
  | {lenient()}? (nullable='?' | '!') operand=operandType
  ;

typeIndex : '[' index=type? ']' ;

primaryType
  : ({!nextIs(DOT)}? TYPE_WORD | 'void' | 'null' | 'this')                 # keywordType
  | {lenient()}? '*'                                                       # jsDocAnyType
  | 'unique' {checks.symbol();} TYPE_WORD                                  # uniqueSymbolType
  | ( value=(STRING | TEMPLATE | 'true' | 'false')
    | minus='-'? value=(NUMBER | BIGINT)
    )                                                                      # literalType
  | texts+=TEMPLATE_HEAD holes+=type {tokens.resumeTemplate();}
    (texts+=TEMPLATE_MIDDLE holes+=type {tokens.resumeTemplate();})*
    texts+=TEMPLATE_TAIL                                                   # templateType
  | ({nextIs(IMPORT)}? query='typeof')? 'import' '(' module=STRING (',' objectLiteral)? ')'
    ('.' name=entityName)? ({sameLine()}? generics=typeArguments)?         # importType
  | 'typeof' parts+=memberName ('.' parts+=memberName)*
    ({sameLine()}? generics=typeArguments)?                                # queryType
  | {types.mapped()}? '{' (readonlySign=('+' | '-')? readonly='readonly')?
    '[' name=word 'in' keys=type ('as' rename=type)? ']'
    (optionalSign=('+' | '-')? optional='?')? (':' value=type)? semicolon '}'
                                                                           # mappedType
  | body=typeMembers                                                       # objectType
  | body=tupleElements                                                     # tupleType
  | '(' inner=type ')'                                                     # parenthesizedType
  | name=entityName ({lenient()}? '.')?
    ({sameLine()}? generics=typeArguments)?                                # referenceType
  ;

tupleElements : '[' (items+=tupleElement comma)* ']' ;

tupleElement
  : rest='...'?
    ( {types.tupleLabel()}? label=word optional='?'? ':' value=type
    | value=type optional='?'?
    )
  ;

typeArguments : openAngle ({types.argument()}? items+=type ','?)* closeAngle ;

openAngle : '<' | '<<' {tokens.shortenPrevious();} ;
