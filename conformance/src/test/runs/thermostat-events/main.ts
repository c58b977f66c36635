type Listener<T> = (value: T, previous?: T) => void;

class Signal<T> {
  private listeners: Listener<T>[] = [];

  constructor(private current: T, private readonly same: (a: T, b: T) => boolean = (a, b) => a === b) {}

  get value(): T {
    return this.current;
  }

  set value(next: T) {
    if (this.same(this.current, next)) return;
    const previous = this.current;
    this.current = next;
    for (const listener of this.listeners) listener(next, previous);
  }

  subscribe(listener: Listener<T>, { immediate = false } = {}): () => void {
    this.listeners = [...this.listeners, listener];
    if (immediate) listener(this.current);
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  derive<U>(compute: (value: T) => U): Signal<U> {
    const derived = new Signal(compute(this.current));
    this.subscribe((value) => (derived.value = compute(value)));
    return derived;
  }
}

class Panel {
  private stop!: () => void;
  lastSeen?: number;

  readonly onReading = (celsius: number | null, previous?: number | null): void => {
    console.log("panel:", celsius, "was", previous);
    if (celsius !== null) this.lastSeen = celsius;
    else if (typeof previous === "number") this.stop();
  };

  attach(signal: Signal<number | null>): void {
    this.stop = signal.subscribe(this.onReading, { immediate: true });
  }
}

const reading = new Signal<number | null>(null, (a, b) => (a === null || b === null ? a === b : Math.abs(a - b) < 0.25));
const heating = reading.derive((celsius) => (celsius === null ? undefined : celsius < 18));
const status = heating.derive((on) => (on === undefined ? "offline" : on ? "heating" : "resting"));

let changes = 0;
status.subscribe(() => changes++);
heating.subscribe((on, before) => console.log("heating:", before, "->", on));
const panel = new Panel();
panel.attach(reading);

for (const celsius of [0, 0.1, 19.5, null, 17]) {
  reading.value = celsius;
  console.log(status.value, reading.value?.toFixed(1));
}
console.log(changes, panel.lastSeen, heating.value);

export {};
