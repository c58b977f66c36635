parser grammar Jsx;

jsxElement
  : '<' (tag=jsxName generics=typeArguments? attributes+=jsxAttribute*)?
    {tokens.splitAngle();}
    ( {tokens.previous().type != LESS}? '/' closeAngle
    | '>' texts+=jsxText ({!nextIs(SLASH)}? nested+=jsxChild texts+=jsxText)*
      '<' '/' closingTag=jsxName? {checks.closingTag();} closeAngle
    )
  ;

jsxName : jsxWord (('.' | ':') jsxWord)* ;

jsxWord : word {tokens.extendJsxName();} ;

jsxAttribute
  : '{' '...' spread=expression '}'
  | name=jsxName ('=' {tokens.rescanJsxString();} (text=STRING | value=jsxChild))?
  ;

// There is a text, perhaps empty, before and after each child.
jsxText : {tokens.scanJsxText();} JSX_TEXT ;

jsxChild : '{' (spread='...'? value=expression)? '}' | element=jsxElement ;
