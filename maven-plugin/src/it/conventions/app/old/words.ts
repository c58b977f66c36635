export interface Order {
  id: string;
  note: string;
}

export function greeting(): string {
  return "grüß";
}
