class Settings {
  private static instance: Settings | undefined;
  readonly values = new Map<string, string>();

  constructor(profile = "default") {
    if (Settings.instance) {
      return Settings.instance;
    }
    this.values.set("profile", profile);
    Settings.instance = this;
  }
}

class Wrapped<T> {
  constructor(readonly value: T, inner?: Wrapped<T>) {
    if (inner !== undefined) return inner;
    return this;
  }
}

function make(maker: new () => Settings): Settings {
  return new maker();
}

const first = new Settings("test");
console.log(first === new Settings(), make(Settings) === first, new Settings("other").values);
const one = new Wrapped("one");
console.log(new Wrapped("two", one).value, new Wrapped(3).value, one);
