const enum T {
  Num,
  Op,
  Paren,
  End,
}
interface Tok {
  type: T;
  text: string;
  pos: number;
}
type Ast =
  | { kind: "num"; value: number }
  | { kind: "bin"; op: "+" | "-" | "*" | "/"; left: Ast; right: Ast }
  | { kind: "neg"; operand: Ast };
class ParseError extends SyntaxError {
  constructor(
    msg: string,
    public readonly pos: number,
  ) {
    super(`${msg} at ${pos}`);
    this.name = new.target.name;
  }
}
function* lex(src: string): Generator<Tok, void, undefined> {
  const re = /\s*(?:(?<num>\d+(?:\.\d+)?)|(?<op>[-+*\/])|(?<par>[()]))/y;
  let m: RegExpExecArray | null;
  let pos = 0;
  while (pos < src.length) {
    re.lastIndex = pos;
    if (!(m = re.exec(src))) throw new ParseError("bad char", pos);
    const { num, op, par } = m.groups!;
    yield { type: num ? T.Num : op ? T.Op : T.Paren, text: num ?? op ?? par, pos };
    pos = re.lastIndex;
  }
  yield { type: T.End, text: "", pos };
}
const PREC = { "+": 1, "-": 1, "*": 2, "/": 2 } as const;
function parse(src: string): Ast {
  const it = lex(src);
  let tok = it.next().value as Tok;
  const advance = () => {
    const t = tok;
    tok = it.next().value ?? t;
    return t;
  };
  function atom(): Ast {
    const t = advance();
    if (t.type === T.Num) return { kind: "num", value: +t.text };
    if (t.text === "-") return { kind: "neg", operand: atom() };
    if (t.text === "(") {
      const e = expr(0);
      advance();
      return e;
    }
    throw new ParseError(`unexpected '${t.text}'`, t.pos);
  }
  function expr(min: number): Ast {
    let left = atom();
    while (tok.text in PREC && PREC[tok.text as keyof typeof PREC] > min) {
      const op = advance().text as keyof typeof PREC;
      left = { kind: "bin", op, left, right: expr(PREC[op]) };
    }
    return left;
  }
  return expr(0);
}
const OPS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};
const run = (n: Ast): number =>
  n.kind === "num" ? n.value : n.kind === "neg" ? -run(n.operand) : OPS[n.op](run(n.left), run(n.right));
for (const s of ["1 + 2 * 3", "-(4 - 6) / 8", "2 $", "*"]) {
  try {
    console.log(run(parse(s)));
  } catch (e) {
    if (e instanceof ParseError) console.log(e.name, e.message, e.pos, e instanceof SyntaxError);
  }
}
console.log(parse("1+2"));
