interface Invoice { number: string; total: number; paidAt?: Date }

const invoice: Invoice = { number: "A-1", total: 10 };
const discount = 0.1;

console.log(invoice.customer); // TS2339
console.log(invoice.totl); // TS2551
console.log(invoice.customer.name.length); // TS2339
console.log(salesTaxPercent); // TS2304
console.log(discont * invoice.total); // TS2552
console.log(typeof whatIsThis); // TS2304
archiveEverything(invoice).done; // TS2304
invoice.status = "paid"; // TS2339

export const { number, currency } = invoice; // TS2339
export const wrapped = { invoice, shipment }; // TS18004
export let unknownType: Receipt | undefined; // TS2304

export function scopes(paid: boolean) {
  if (paid) {
    const stamp = "PAID";
    console.log(stamp);
  }
  for (let round = 0; round < 2; round++) console.log(round);
  try {
    return stamp; // TS2304
  } catch (problem) {
    console.log(problem);
  }
  return round; // TS2304
}

export function builtIns(text: string, values: number[], table: Map<string, number>) {
  text.reverse(); // TS2339
  values.sum(); // TS2339
  values.lenght; // TS2551
  table.length; // TS2339
  Math.average(1, 2); // TS2339
  return text.toString().valueOf().hasOwnProperty("length");
}

export function unions(id: string | number, thing: object, some: {}) {
  console.log(id.toString(), id.length); // TS2339
  console.log(thing.name, some.name); // TS2339 TS2339
}

enum Status { Open, Paid }
console.log(Status.Cancelled); // TS2339

export function shadowing() {
  const Map = { rows: 2 };
  const name = 3;
  return Map.rows + name.toFixed();
}
