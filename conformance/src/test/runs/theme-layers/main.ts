interface Font { family: string; size?: number }

class Layer<V> {
  constructor(
    readonly value: V,
    readonly below: Layer<V> | undefined,
    private accent: string | null | undefined = "blue",
  ) {}

  recolour(accent: string | null | undefined): string | null | undefined {
    const before = this.accent;
    this.accent = accent;
    return before;
  }
}

function inherited<V>(layer: Layer<V> | null): V | null | undefined {
  return layer && layer.below && layer.below.value;
}

function readFont(raw: any): Font {
  return { family: raw.family, size: raw.size };
}

const base = new Layer("light", undefined);
const upper = new Layer("dark", base, null);
console.log(inherited(upper), inherited(base), inherited<string>(null));
console.log(base.recolour(undefined), base.recolour("red"), upper.recolour("green"));
console.log(readFont(JSON.parse('{"family":"serif","size":12}')), readFont(JSON.parse('{"family":"mono"}')));
