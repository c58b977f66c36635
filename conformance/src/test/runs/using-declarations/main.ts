/// <reference lib="esnext.disposable" />
class Connection implements Disposable {
  constructor(readonly name: string, private readonly faulty = false) {
    console.log(`open ${name}`);
  }
  query(sql: string): string {
    return `${this.name}: ${sql}`;
  }
  [Symbol.dispose](): void {
    console.log(`close ${this.name}`);
    if (this.faulty) throw new Error(`${this.name} did not close`);
  }
}

function lock(name: string): Disposable {
  console.log(`lock ${name}`);
  return { [Symbol.dispose]: () => console.log(`unlock ${name}`) };
}

function report(cached: boolean): string {
  using _guard = lock("report");
  using primary = new Connection("primary"), replica = cached ? null : new Connection("replica");
  return (replica ?? primary).query("select 1");
}

function failing(inBody: boolean, inClose: boolean): void {
  try {
    using outer = new Connection("outer");
    using inner = new Connection("inner", inClose);
    if (inBody) throw new RangeError(inner.query("bad"));
    console.log(outer.query("fine"));
  } catch (e: any) {
    console.log(e.name, "|", e.message, "|", e.error?.message, "|", e.suppressed?.message);
  }
}

function* lines(): Generator<string> {
  using file = new Connection("file");
  yield file.query("one");
  yield file.query("two");
}

class Transaction {
  constructor(readonly id: number) {}
  async [Symbol.asyncDispose](): Promise<void> {
    await null;
    console.log(`end transaction ${this.id}`);
    if (this.id < 0) throw new Error("rollback failed");
  }
}

async function transfer(id: number): Promise<number> {
  using connection = new Connection("bank");
  if (id === 0) return 0;
  await using transaction = new Transaction(id);
  await using plain = lock("accounts");
  await using none = undefined;
  console.log(connection.query(`update ${transaction.id}`));
  return id * 2;
}

async function main(): Promise<void> {
  console.log(report(true));
  console.log(report(false));
  failing(false, false);
  failing(true, false);
  failing(false, true);
  failing(true, true);
  for (using each of [new Connection("a"), new Connection("b"), new Connection("c")]) {
    if (each.name === "a") continue;
    if (each.name === "b") break;
  }
  for (const line of lines()) {
    console.log(line);
    break;
  }
  let ticks = Promise.resolve();
  for (let i = 0; i < 14; i++) ticks = ticks.then(() => console.log(`tick ${i}`));
  console.log(await transfer(0));
  console.log(await transfer(4));
  await transfer(-1).catch((e: Error) => console.log(e.message));
}

main();
