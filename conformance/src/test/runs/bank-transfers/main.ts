class TransferError extends Error {
  readonly code: number;

  constructor(message: string, code = 400) {
    super(message);
    this.name = "TransferError";
    this.code = code;
  }
}

class Overdrawn extends TransferError {
  constructor(public readonly shortBy: number) {
    super(`short by ${shortBy}`, 402);
  }
}

interface Wallet {
  balance: number;
  overdraft?: number;
  frozenBecause: string | null;
}

const wallets: Record<string, Wallet> = {
  ola: { balance: 50, overdraft: 25, frozenBecause: null },
  pia: { balance: 10, frozenBecause: null },
  rex: { balance: 0, frozenBecause: "audit" },
};

function refuse(message: string, code?: number): never {
  throw new TransferError(message, code);
}

function open(owner: string): Wallet {
  const wallet = wallets[owner] ?? refuse(`no wallet for ${owner}`, 404);
  if (wallet.frozenBecause != null) refuse(`${owner} is frozen: ${wallet.frozenBecause}`);
  return wallet;
}

function transfer(from: string, to: string, amount: number): number {
  if (!(amount > 0)) throw new RangeError(`bad amount ${amount}`);
  let undo: (() => void) | undefined;
  try {
    const source = open(from);
    const available = source.balance + (source.overdraft ?? 0);
    if (amount > available) throw new Overdrawn(amount - available);
    source.balance -= amount;
    undo = () => {
      source.balance += amount;
    };
    open(to).balance += amount;
    undo = undefined;
    return source.balance;
  } finally {
    undo?.();
  }
}

const orders: [string, string, number?][] = [["ola", "pia", 70], ["pia", "ola", 80.5], ["pia", "rex", 5], ["pia", "zed", 5], ["ola", "pia"]];
for (const [from, to, amount = NaN] of orders) {
  let outcome: string;
  try {
    outcome = `left ${transfer(from, to, amount)}`;
  } catch (error: unknown) {
    if (error instanceof Overdrawn) outcome = `top up ${error.shortBy} (${error.code})`;
    else outcome = error instanceof TransferError ? `${error.code} ${error}` : (error as Error).message;
  }
  console.log(`${from} -> ${to}: ${outcome}`);
}
console.log(Object.entries(wallets).map(([owner, { balance }]) => `${owner}=${balance}`).join(" "));
