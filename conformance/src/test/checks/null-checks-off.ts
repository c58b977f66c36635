// options: {"strictNullChecks": false}
interface Account { id: number; email: string | null; phone?: string }

declare function find(id: number): Account | undefined;

export const nothing: string = null;
export const missing: Account = undefined;
export const fields: Account = { id: null, email: undefined };
export const list: number[] = [1, null, undefined];

export function reads(account: Account | null) {
  console.log(account.email.length, account.phone.length, find(1).id);
  const phone: string = account?.phone;
  return phone ?? account.email!;
}

export function unassigned() {
  let total: number;
  return total + 1;
}

export class Holder {
  account: Account;
  onChange?: () => void;

  change() {
    this.onChange();
  }
}

export function sometimes(flag: boolean): string {
  if (flag) return "yes";
}

export function never(): string { // TS2355
  console.log("no result");
}

export const wrongType: number = "1"; // TS2322
export const incomplete: Account = { id: 1 }; // TS2741
export const impossible: never = null; // TS2322
find(1).name; // TS2339
find(); // TS2554
find(null);

export function stillNarrows(id: string | number, value: unknown) {
  if (typeof id === "string") return id.trim();
  console.log(value.length); // TS2339
  return id.trim(); // TS2339
}

export function widened() {
  let owner = null;
  owner = "Kim";
  return owner.length;
}

[].concat([1], "a");
export const idle: () => Promise<undefined> = async () => {};
