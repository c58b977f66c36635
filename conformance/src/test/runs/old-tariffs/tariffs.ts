export interface Tariff {
  rate: number;
  /** @deprecated It is a part of the rate. */
  fee?: number;
}

/** @deprecated Use a {@link Meter}. */
export function price(tariff: Tariff, units: number): number {
  return tariff.rate * units;
}

/** @deprecated */
export const FLAT: Tariff = { rate: 2, fee: 1 };

export class Meter {
  units = 0;

  /** @deprecated Use `add`. */
  tick(): void {
    this.add(1);
  }

  add(units: number): void {
    this.units += units;
  }
}
