// A repeated group at the end of a pattern, and classes with many ranges.
for (const r of [/^[^#\\]?(?:\\(?:[\da-f]{1,6}\s?|.)|[\w\u00B0-\uFFFF-])+/, /(?:a|ab)+/g, /x|(?:ab|a)*/, /(a)(?:\1|b)+/, /(?:a|b)+?/, /\s+/gu, /[^\s]+/g, /\S\W/iu,/(?:😀|a)+/u, /(?:)+/])
  for (const t of ["", "abab", "aab a", "b\u2003\u3000x\u0100\ufeff", "\\41 b😀a", "é\u1680ſ"]) console.log(JSON.stringify(t.match(r)), t.replace(r, "_"));
export {};
