interface Shift {
  worker: string;
  start: number;
  end: number | null;
  pause?: number;
}

type Closed<T> = { [K in keyof T]-?: NonNullable<T[K]> };

function assertKnown<T>(value: T, what: string): asserts value is NonNullable<T> {
  if (value === null || value === undefined) throw new Error(`${what} is unknown`);
}

function minutes(clock: string): number | null {
  const parts = /^(\d\d):(\d\d)$/.exec(clock);
  if (parts === null) return null;
  const [, hour, minute] = parts;
  return Number(hour) * 60 + Number(minute);
}

function readShift(row: string): Shift {
  const [worker, from, to = "", pause] = row.split(",");
  const start = minutes(from);
  assertKnown(start, `the start of ${worker}`);
  return { worker, start, end: minutes(to), ...(pause ? { pause: Number(pause) } : {}) };
}

function close(shift: Shift, closingTime?: number): Closed<Shift> | null {
  const end = shift.end ?? closingTime;
  if (end === undefined) return null;
  return { ...shift, end, pause: shift.pause ?? 30 };
}

function gaps(shifts: Closed<Shift>[]): number[] {
  const found = [];
  let previous = null;
  for (const shift of shifts) {
    if (previous !== null && shift.start > previous.end) found.push(shift.start - previous.end);
    previous = shift;
  }
  return found;
}

const shifts = ["Ada,06:00,11:30,0", "Bo,12:00,16:00", "Ada,16:45"].map(readShift);
for (const closingTime of [undefined, minutes("20:00")!]) {
  const closed = shifts.map((it) => close(it, closingTime)).filter((it) => it !== null);
  const worked = new Map<string, number>();
  for (const { worker, start, end, pause } of closed) worked.set(worker, (worked.get(worker) ?? 0) + end - start - pause);
  console.log([...worked], gaps(closed));
}
try {
  readShift("Cy,noon");
} catch (error) {
  console.log((error as Error).message);
}

export {};
