type Json = string | null | Json[];
type Even = null | Odd[];
type Odd = null | Even[];
export function text(json: Json, even: Even): string[] {
  return [json, even];
}
// gives TS2322
