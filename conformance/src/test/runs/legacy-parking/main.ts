interface Ticket {
  plate: string;
  enteredAt: number;
  paidAt: number;
}

const bays: Ticket[] = [null, null, null];
const discounts: { [plate: string]: number } = { "EV-1": 0.5, "VIP-2": 0, "OLD-3": null };

function park(plate: string, now: number): number {
  const free = bays.indexOf(null);
  if (free < 0) return null;
  bays[free] = { plate, enteredAt: now, paidAt: undefined };
  return free;
}

function findTicket(plate: string): Ticket {
  for (const ticket of bays) {
    if (ticket && ticket.plate === plate) return ticket;
  }
}

function pay(plate: string, now: number, done: (error: Error, fee?: number) => void): void {
  const ticket = findTicket(plate);
  if (ticket === undefined) return done(new Error("unknown plate " + plate));
  let factor = discounts[plate];
  if (factor == null) factor = 1;
  ticket.paidAt = now;
  done(null, Math.ceil((now - ticket.enteredAt) / 60) * 3 * factor);
}

function leave(plate: string): boolean {
  const ticket = findTicket(plate);
  if (!ticket) return;
  if (ticket.paidAt === undefined) return false;
  bays[bays.indexOf(ticket)] = null;
  return true;
}

console.log(["EV-1", "VIP-2", "OLD-3", "LATE-4"].map((plate, i) => park(plate, i * 10)));
let takings: number;
console.log(takings, leave("EV-1"), leave("LATE-4"));
for (const plate of ["EV-1", "VIP-2", "LATE-4"]) {
  pay(plate, 130, (error, fee) => {
    console.log(plate, error ? error.message : error, fee, discounts[plate]);
    if (!error) takings = (takings || 0) + fee;
  });
}
console.log(leave("EV-1"), takings, discounts["OLD-3"]);
console.log(bays);
