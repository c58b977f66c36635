interface Handlers {
  onText(text: string, previous?: string): void;
  onError?: (error: Error | null) => void;
}

declare function listen(handlers: Handlers): void;
declare function on<K extends keyof Events>(name: K, handler: (event: Events[K]) => void): void;

interface Events {
  open: { at: Date };
  close: { reason?: string };
}

listen({
  onText(text, previous) {
    console.log(text.length, previous.length); // TS18048
  },
  onError: (error) => console.log(error.message), // TS18047
});

on("open", (event) => console.log(event.at.getTime()));
on("close", ({ reason }) => console.log(reason.length)); // TS18048
on("close", ({ reason = "none" }) => console.log(reason.length));
on("open", (event) => console.log(event.reason)); // TS2339

type Format = (value: number | null, digits?: number) => string;

export const formats: Record<string, Format> = {
  fixed: (value, digits = 2) => value.toFixed(digits), // TS18047
  safe: (value) => value?.toString() ?? "",
  lossy: (value) => value?.toString(), // TS2322
};

export const listed: Format[] = [() => "", (value) => `${value}`];

export function chooser(short: boolean, custom?: Format): Format {
  if (short) return custom ?? ((value) => String(value ?? 0));
  return short ? (value) => value.toFixed() : function (_, digits) { return digits.toFixed(); }; // TS18047 TS18048
}

export const curried: (prefix: string) => (suffix?: string) => number = (prefix) => (suffix) =>
  prefix.length + suffix.length; // TS18048

type Step = { op: "skip"; run: (count: number) => void } | { op: "say"; run: (text: string) => void };

export const steps: Step[] = [
  { op: "skip", run: (count) => count.toFixed() },
  { op: "say", run: (text) => text.toPrecision() }, // TS2339
];

export const point: [number, number] = [1, 2];
export const cast = ((value) => value.toFixed()) as Format; // TS18047
export const immediate = ((width, unit) => width.toFixed() + unit.trim())(3, "px");
