import { BASE_FARES, Zone } from "./zones.js";

export interface Rider {
  age?: number;
  pass: Zone[] | null;
}

export class Tariff {
  static readonly standard = new Tariff("standard");
  static quotes = 0;

  constructor(
    readonly name: string,
    private readonly cap?: number,
  ) {
    console.log("tariff", name, cap);
  }

  /** Undefined where the zone has no fare. */
  quote(zone: Zone, rider?: Rider): number | undefined {
    Tariff.quotes += 1;
    const base = BASE_FARES[zone];
    if (base === undefined) return;
    if (rider?.pass?.includes(zone)) return 0;
    const fare = (rider?.age ?? Infinity) < 16 ? base / 2 : base;
    return this.cap === undefined ? fare : Math.min(fare, this.cap);
  }
}
