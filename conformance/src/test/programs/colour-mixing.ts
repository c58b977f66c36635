type Rgb = [red: number, green: number, blue: number];

enum Channel {
  Red,
  Green,
  Blue,
}

class Colour {
  static readonly WHITE = new Colour([255, 255, 255]);

  private constructor(readonly channels: Readonly<Rgb>) {}

  static from(hex: string): Colour | null;
  static from(grey: number): Colour;
  static from(red: number, green: number, blue: number): Colour;
  static from(first: string | number, green?: number, blue?: number): Colour | null {
    if (typeof first === "number") return new Colour([first, green ?? first, blue ?? first]);
    const digits = /^#(?<digits>[\da-f]{6}|[\da-f]{3})$/i.exec(first)?.groups?.digits;
    if (!digits) return null;
    const packed = parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
    return new Colour([packed >> 16, (packed >> 8) & 0xff, packed & 0xff]);
  }

  get strongest(): Channel {
    return this.channels.indexOf(Math.max(...this.channels));
  }

  get luminance(): number {
    const [red, green, blue] = this.channels.map((it) => (it / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  mix(other: Colour, share = 0.5): Colour {
    const blended = this.channels.map((it, i) => Math.round(it + (other.channels[i] - it) * share)) as Rgb;
    return Colour.from(...blended);
  }

  toString(): `#${string}` {
    return `#${this.channels.map((it) => it.toString(16).padStart(2, "0")).join("")}`;
  }
}

function contrast(a: Colour, b: Colour): number {
  const [dark, light] = [a.luminance, b.luminance].sort((x, y) => x - y);
  return (light + 0.05) / (dark + 0.05);
}

for (const text of ["#c33", "#1E90FF", "teal"]) {
  const colour = Colour.from(text);
  if (colour === null) {
    console.log(text, "is no colour");
    continue;
  }
  const tints = Array.from({ length: 3 }, (_, step) => `${colour.mix(Colour.WHITE, step / 3)}`);
  console.log(Channel[colour.strongest], contrast(colour, Colour.from(0)).toFixed(2), tints);
}

export {};
