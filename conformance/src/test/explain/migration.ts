export interface Account {
  id: string;
  owner: string | null;
  note?: string;
}

export function find(accounts: Account[], id: string): Account {
  for (const account of accounts) {
    if (account.id === id) return account;
  }
  return null;
}

export function initial(account: Account): string {
  return account.owner.charAt(0);
}

export function band(amount: number) {
  if (amount > 0) return "credit";
}

export function count(rows: number[] | null) {
  return rows ? rows.length : 0;
}
