type Formula =
  | { kind: "number"; value: number }
  | { kind: "cell"; name: string }
  | { kind: "binary"; operator: Operator; left: Formula; right: Formula };

const OPERATORS = {
  "+": { power: 1, apply: (a, b) => a + b },
  "-": { power: 1, apply: (a, b) => a - b },
  "*": { power: 2, apply: (a, b) => a * b },
  "/": { power: 2, apply: (a, b) => a / b },
} satisfies Record<string, { power: number; apply(a: number, b: number): number }>;

type Operator = keyof typeof OPERATORS;

function isOperator(token: string | undefined): token is Operator {
  return token !== undefined && token in OPERATORS;
}

class Parser {
  private readonly tokens: string[];

  constructor(text: string) {
    this.tokens = text.match(/\d+(?:\.\d+)?|[A-Z]\d+|\S/g) ?? [];
  }

  expression(floor = 0): Formula {
    let left = this.operand();
    for (let next = this.tokens.at(0); isOperator(next) && OPERATORS[next].power > floor; next = this.tokens.at(0)) {
      this.tokens.shift();
      left = { kind: "binary", operator: next, left, right: this.expression(OPERATORS[next].power) };
    }
    return left;
  }

  private operand(): Formula {
    const token = this.tokens.shift();
    if (token === undefined) throw new SyntaxError("unexpected end");
    if (token !== "(") return /^\d/.test(token) ? { kind: "number", value: +token } : { kind: "cell", name: token };
    const inner = this.expression();
    this.tokens.shift();
    return inner;
  }
}

function evaluate(formula: Formula, sheet: ReadonlyMap<string, string>): number {
  switch (formula.kind) {
    case "number":
      return formula.value;
    case "cell":
      return evaluate(new Parser(sheet.get(formula.name) ?? "0").expression(), sheet);
    case "binary":
      return OPERATORS[formula.operator].apply(evaluate(formula.left, sheet), evaluate(formula.right, sheet));
  }
}

const sheet = new Map(Object.entries({ A1: "2.5", A2: "A1 * (3 + 1)", A3: "A2 - A1 - B9 / 2", A4: "1 +" }));
for (const name of sheet.keys()) {
  try {
    console.log(name, evaluate({ kind: "cell", name }, sheet));
  } catch (error) {
    console.log(name, String(error));
  }
}

export {};
