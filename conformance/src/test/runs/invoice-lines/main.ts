interface MoneyFormat {
  symbol?: string;
  decimals?: number;
  zeroAs?: string | null;
}

function money(amount: number, { symbol = "EUR", decimals = 2, zeroAs = "free" }: MoneyFormat = {}): string {
  if (amount === 0 && zeroAs !== null) return zeroAs;
  return `${amount.toFixed(decimals)} ${symbol}`.trim();
}

function rule(width = 24, mark = width > 20 ? "=" : "-"): string {
  return mark.repeat(width);
}

function label(prefix = "item", position: number, ...notes: (string | undefined)[]): string {
  const written = notes.filter((note) => note !== undefined);
  return `${prefix} ${position}` + (written.length ? ` [${written.join("; ")}]` : "");
}

class Invoice {
  private static nextNumber = 100;
  private readonly lines: [text: string, amount: number][] = [];

  constructor(
    readonly customer: string,
    readonly taxRate: number | null = 0.2,
    readonly serial = Invoice.nextNumber++,
    public reference?: string,
  ) {}

  add(text: string, price: number, quantity = 1, discount = quantity >= 10 ? 0.1 : 0): Invoice {
    this.lines.push([text, price * quantity * (1 - discount)]);
    return this;
  }

  print(format?: MoneyFormat, title = `Invoice ${this.serial} for ${this.customer}`): void {
    console.log(title, this.reference);
    let net = 0;
    for (const [index, [text, amount]] of this.lines.entries()) {
      console.log(label(undefined, index + 1, text, amount > 50 ? "large" : undefined).padEnd(28) + money(amount, format).padStart(12));
      net += amount;
    }
    console.log(this.taxRate === null ? "exempt" : `tax ${money(net * this.taxRate, { ...format, zeroAs: null })}`);
  }
}

const sum = (first = 0, ...others: number[]): number => others.reduce((a, b) => a + b, first);

new Invoice("Tern Ltd").add("paper", 4.5, 20).add("sample", 0).add("ink", 12, undefined, 0.5).print();
console.log(rule());
new Invoice("Heron", null, undefined, "PO-9").add("audit", 300).print({ symbol: "", decimals: 0 });
console.log(rule(8), rule(undefined, "."));
new Invoice("Crane", 0, 7).add("gift", 0).print({ zeroAs: undefined }, "Receipt");
console.log(new Invoice("Swift", undefined).serial, label("row", 2));
console.log(sum(), sum(0.1, 0.2), sum(undefined, ...[1, 2, 3], 4));
