interface Address { street: string; city: string; zip?: string }
interface Customer { id: number; address: Address; phones: string[]; note: string | null }

declare const address: Address;
declare const maybeCity: string | undefined;
declare function save(customer: Customer): void;

export const complete: Address = { street: "Main", city: "Oslo", zip: undefined };
export const oneMissing: Address = { street: "Main" }; // TS2741
export const twoMissing: Address = {}; // TS2739
export const excess: Address = { street: "Main", city: "Oslo", country: "NO" }; // TS2353
export const misspelt: Address = { street: "Main", city: "Oslo", ziip: "0150" }; // TS2561

const wider = { street: "Main", city: "Oslo", country: "NO" };
export const notFresh: Address = wider;

export const atTheProperty: Customer = {
  id: null, // TS2322
  address: {
    street: "Main",
    city: maybeCity, // TS2322
    zip: null, // TS2322
  },
  phones: [
    "555",
    undefined, // TS2322
  ],
  note: undefined, // TS2322
};

save({ id: 1, address, phones: [], note: null });
save({ id: 1, address, phones: [] }); // TS2345
save({
  id: 1,
  address: { street: "Main" }, // TS2741
  phones: [],
  note: maybeCity, // TS2322
});

const draft = { id: 1, address, phones: [], note: maybeCity };
save(draft); // TS2345

export function shorthand(street: string, city: string | null): Address {
  return {
    street,
    city, // TS2322
  };
}

export const needsZip: Required<Address> = address; // TS2322
export const patch: Partial<Address> = address;
export const fromPatch: Address = patch; // TS2322
export const table: Record<string, string> = { city: maybeCity }; // TS2322
export const everyKey: Record<"home" | "work", Address> = { home: address }; // TS2741
export const list: Address[] = [address, null]; // TS2322
export const pair: [string, number] = ["a"]; // TS2322
export const readOnly: readonly Address[] = [address];
export const nested: Map<string, string> = new Map<string, string | null>(); // TS2322

export function looseSources(all: Record<string, number>, written: { [key: string]: number }, any: Object, bare: object) {
  const fromRecord: Record<"a", number> = all;
  const fromIndex: Record<"a", number> = written; // TS2741
  const fromObject: { size?: number } = any;
  const fromBare: { size: number } = bare; // TS2741
  const uncalled: { size?: number } = () => ({ size: 1 }); // TS2560
}
