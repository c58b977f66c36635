type State =
  | { mode: "parked"; floor: number }
  | { mode: "moving"; floor: number; target: number }
  | { mode: "halted"; floor: number | null; reason?: string };

interface Display {
  show(text: string): void;
  chime?(): void;
}

class Lift {
  private state: State = { mode: "parked", floor: 0 };
  private readonly calls: number[] = [];
  private display!: Display;
  private lastFault: { reason: string; tick: number } | null = null;

  install(display: Display): this {
    this.display = display;
    return this;
  }

  call(floor: number): void {
    if (!this.calls.includes(floor)) this.calls.push(floor);
  }

  halt(tick: number, reason?: string): void {
    this.state = { mode: "halted", floor: this.state.mode === "moving" ? null : this.state.floor, reason };
    this.lastFault = { reason: reason ?? "unknown", tick };
  }

  step(): void {
    const state = this.state;
    switch (state.mode) {
      case "parked": {
        const target = this.calls.shift();
        if (target === undefined) return;
        this.state = { mode: "moving", floor: state.floor, target };
        break;
      }
      case "moving": {
        const floor = state.floor + Math.sign(state.target - state.floor);
        this.state = floor === state.target ? { mode: "parked", floor } : { ...state, floor };
        if (this.state.mode === "parked") this.display.chime?.();
        break;
      }
      case "halted":
        this.display.show(state.reason?.toUpperCase() ?? "OUT OF ORDER");
        this.state = { mode: "parked", floor: state.floor ?? 0 };
    }
    this.display.show(`${this.state.mode} at ${this.state.floor}`);
  }

  report(): string {
    if (!this.lastFault) return "no faults";
    return `${this.lastFault.reason.trim()} at tick ${this.lastFault.tick.toFixed()}`;
  }
}

const lift = new Lift().install({ show: (text) => console.log(text), chime: () => console.log("ding") });
console.log(lift.report());
[2, 5, 2].forEach((floor) => lift.call(floor));
for (let tick = 0; tick < 8; tick++) {
  if (tick === 5) lift.halt(tick, "door blocked");
  lift.step();
}
console.log(lift.report());

export {};
