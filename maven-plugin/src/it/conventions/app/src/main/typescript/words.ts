export interface Order {
  id: string;
  note: string | null;
}

export function greeting(): string {
  return "grüß";
}
