export interface Contact {
  /** @minLength 1 */
  name: string;
  /** @format email */
  email: string | null;
  birthday: string | null;
  phones: { kind: "home" | "work"; number: string }[];
}

/** An absent property is left as it is, and null clears one. */
export type ContactPatch = Partial<Contact>;
