export const UNITS = ["kg", "lb"] as const;

export type Unit = (typeof UNITS)[number];

export function isMetric(unit: Unit): boolean {
  return unit === "kg";
}

console.log(isMetric("kg"));
