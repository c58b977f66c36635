abstract class Step<S> {
  constructor(readonly name: string) {}
  abstract run(state: S): Promise<S>;
  async undo(_state: S): Promise<void> { console.log(`nothing to undo in ${this.name}`); }
}
interface Booking { seats: number; paid: number; notes: string[] }
class Reserve extends Step<Booking> {
  async run(b: Booking) { return { ...b, seats: b.seats + 2 }; }
  override async undo(b: Booking) { await super.undo(b); console.log("released", b.seats); }
}
class Charge extends Step<Booking> {
  constructor(private readonly limit: number) { super("charge"); }
  run(b: Booking): Promise<Booking> {
    const amount = b.seats * 40;
    return amount > this.limit ? Promise.reject(new RangeError(`${amount} too much`)) : Promise.resolve({ ...b, paid: amount });
  }
}
type Outcome = { ok: true; booking: Booking } | { ok: false; failed: string };
async function saga(steps: Step<Booking>[], start: Booking): Promise<Outcome> {
  const done: Step<Booking>[] = [];
  let state = start;
  for (const step of steps) {
    try {
      state = await step.run(state);
      done.push(step);
    } catch (error) {
      console.log(String(error));
      while (done.length) await done.pop()!.undo(state);
      return { ok: false, failed: step.name };
    }
  }
  return { ok: true, booking: state };
}
async function main() {
for (const limit of [100, 50]) {
  const outcome = await saga([new Reserve("reserve"), new Charge(limit)], { seats: 0, paid: 0, notes: [] });
  console.log(outcome.ok === true ? outcome.booking : outcome.failed);
}
}
main();
