enum Coin {
  Ten = 10,
  Fifty = 50,
  Euro = 100,
}

type Input =
  | { type: "insert"; coin: Coin }
  | { type: "select"; slot: string; quantity?: number }
  | { type: "cancel" }
  | { type: "timeout"; reason: string | null };

interface Machine {
  readonly credit: number;
  readonly stock: Readonly<Record<string, { price: number; left: number } | undefined>>;
  readonly display: string | null;
}

function unreachable(value: never): never {
  throw new Error(`unhandled: ${JSON.stringify(value)}`);
}

function change(amount: number): Coin[] {
  const coins: Coin[] = [];
  for (const coin of [Coin.Euro, Coin.Fifty, Coin.Ten]) {
    for (; amount >= coin; amount -= coin) coins.push(coin);
  }
  return coins;
}

function step(machine: Machine, input: Input): Machine {
  switch (input.type) {
    case "insert":
      return { ...machine, credit: machine.credit + input.coin, display: null };
    case "select": {
      const { slot, quantity = 1 } = input;
      const item = machine.stock[slot];
      if (!item?.left) return { ...machine, display: item ? "sold out" : "no such slot" };
      const due = item.price * quantity - machine.credit;
      if (due > 0) return { ...machine, display: `add ${due}` };
      return { credit: -due, stock: { ...machine.stock, [slot]: { ...item, left: item.left - quantity } }, display: "enjoy" };
    }
    case "cancel":
    case "timeout": {
      const why = "reason" in input ? input.reason : "cancelled";
      return { ...machine, credit: 0, display: `${why ?? "idle"}: ${change(machine.credit).map((coin) => Coin[coin]).join("+") || "no change"}` };
    }
    default:
      return unreachable(input);
  }
}

const initial: Machine = { credit: 0, stock: { A1: { price: 70, left: 2 } }, display: null };
const inputs: Input[] = [
  { type: "insert", coin: Coin.Euro },
  { type: "select", slot: "A1", quantity: 2 },
  { type: "insert", coin: Coin.Euro },
  { type: "select", slot: "A1", quantity: 2 },
  { type: "select", slot: "A1" },
  { type: "select", slot: "Z9" },
  { type: "cancel" },
  { type: "timeout", reason: null },
];
const last = inputs.reduce((machine, input) => {
  const next = step(machine, input);
  console.log(input.type, next.credit, next.display);
  return next;
}, initial);
console.log(last.stock, initial.stock["A1"]?.left);
