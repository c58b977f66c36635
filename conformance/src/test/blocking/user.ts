import { state } from "./slow";

export function describe(): string {
  return state;
}
