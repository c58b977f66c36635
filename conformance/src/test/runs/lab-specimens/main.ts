interface Specimen {
  barcode: string;
  volumeMl: number | null;
  collectedBy?: string;
  result?: Reading | null;
}

type Reading = { kind: "count"; cells: number } | { kind: "culture"; organism: string | null };

class RejectedSpecimen extends Error {
  constructor(
    readonly barcode: string,
    reason: string,
  ) {
    super(`${barcode} rejected: ${reason}`);
    this.name = "RejectedSpecimen";
  }
}

function assert(condition: unknown, message = "assertion failed"): asserts condition {
  if (!condition) throw new Error(message);
}

function assertDefined<T>(value: T | null | undefined, what: string): asserts value is T {
  if (value === null || value === undefined) throw new Error(`${what} is missing`);
}

function assertSigned(collector: string | undefined, barcode: string): asserts collector is string {
  if (collector === undefined || collector === "") throw new RejectedSpecimen(barcode, "no signature");
}

function assertCulture(reading: Reading): asserts reading is Extract<Reading, { kind: "culture" }> {
  if (reading.kind !== "culture") throw new TypeError(`expected a culture, got a ${reading.kind}`);
}

function release(specimen: Specimen): string {
  const { barcode, collectedBy } = specimen;
  assertSigned(collectedBy, barcode);
  assert(specimen.volumeMl !== null, "volume was not measured");
  assert(specimen.volumeMl > 0);
  assertDefined(specimen.result, `result of ${barcode}`);
  assertCulture(specimen.result);
  const growth = specimen.result.organism?.toUpperCase() ?? "no growth";
  return `${barcode}: ${growth} in ${specimen.volumeMl.toFixed(1)} ml (${collectedBy.toLowerCase()})`;
}

const tray: Specimen[] = [
  { barcode: "S1", volumeMl: 2.25, collectedBy: "KT", result: { kind: "culture", organism: "e. coli" } },
  { barcode: "S2", volumeMl: 4, collectedBy: "KT", result: { kind: "culture", organism: null } },
  { barcode: "S3", volumeMl: 1 },
  { barcode: "S4", volumeMl: null, collectedBy: "RB" },
  { barcode: "S5", volumeMl: 0, collectedBy: "RB" },
  { barcode: "S6", volumeMl: 3, collectedBy: "RB", result: null },
  { barcode: "S7", volumeMl: 3, collectedBy: "RB", result: { kind: "count", cells: 4100 } },
];

let handled = 0;
for (const specimen of tray) {
  try {
    console.log(release(specimen));
  } catch (error) {
    if (error instanceof RejectedSpecimen) console.log("recollect", error.barcode, "-", error.message);
    else if (error instanceof Error) console.log(`${error.name}: ${error.message}`);
    else throw error;
  } finally {
    handled++;
  }
}
console.log(handled, "handled");
