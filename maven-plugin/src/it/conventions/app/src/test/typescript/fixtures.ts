export function farewell(): string {
  return "tschüß";
}
