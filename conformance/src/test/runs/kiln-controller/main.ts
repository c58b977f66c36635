enum Phase {
  Idle,
  Ramp,
  Soak,
  Cool = 10,
}

interface Schedule {
  peak: number;
  step: number;
  soakTicks?: number;
}

class Kiln {
  static readonly AMBIENT = 20;
  private static firings = 0;

  private schedule!: Schedule;
  private soakLeft?: number;
  private current = Kiln.AMBIENT;
  phase = Phase.Idle;
  onPhase: ((next: Phase, previous: Phase) => void) | null = null;

  static get fired(): number {
    return Kiln.firings;
  }

  get temperature(): number {
    return this.current;
  }

  set temperature(value: number) {
    this.current = Math.min(Math.max(value, Kiln.AMBIENT), this.schedule.peak);
  }

  load(schedule: Schedule): this {
    this.schedule = schedule;
    this.soakLeft = undefined;
    Kiln.firings++;
    return this.enter(Phase.Ramp);
  }

  tick(): void {
    if (this.phase === Phase.Ramp) {
      this.temperature += this.schedule.step;
      if (this.temperature === this.schedule.peak) this.enter(Phase.Soak);
    } else if (this.phase === Phase.Soak) {
      this.soakLeft ??= this.schedule.soakTicks ?? 2;
      if (this.soakLeft-- <= 0) this.enter(Phase.Cool);
    } else if ((this.temperature /= 4) <= Kiln.AMBIENT) this.enter(Phase.Idle);
  }

  private enter(next: Phase): this {
    this.onPhase?.(next, this.phase);
    this.phase = next;
    return this;
  }
}

const kiln = new Kiln();
let ticks!: number;
kiln.onPhase = (next, previous) => console.log(`${Phase[previous]} -> ${Phase[next]} (${next}) at`, kiln.temperature);
for (const schedule of [{ peak: 1000, step: 450 }, { peak: 650, step: 700, soakTicks: 0 }]) {
  kiln.load(schedule);
  for (ticks = 0; kiln.phase; ticks++) kiln.tick();
  console.log("ticks:", ticks);
  kiln.onPhase = null;
}
console.log(Kiln.fired, ticks, kiln.phase, kiln.temperature);
