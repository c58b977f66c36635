// Methods that run while their object is made.
class Panel {
  title?: string;
  note: string | null | undefined;
  constructor(title: string) {
    console.log(this.heading(), this.remark());
    this.title = title;
    console.log(this.heading());
  }
  heading(): string | undefined {
    return this.title;
  }
  remark(): string | null | undefined {
    this.note ??= this.title;
    return this.note;
  }
}

class Dialog extends Panel {
  subtitle?: string;
  override heading(): string | undefined {
    return this.subtitle ?? super.heading();
  }
}

// The initializers run before a parameter is stored in its property.
class Gauge {
  first = this.reset();
  constructor(public level: number, public unit?: string) {}
  reset(): string {
    this.level = 0;
    return this.unit ?? "no unit yet";
  }
}

console.log(new Panel("Files").heading(), new Dialog("Save").heading());
const gauge = new Gauge(7, "bar");
console.log(gauge.level, gauge.first, gauge.reset());
