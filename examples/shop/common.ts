/** An ISO 4217 code of a currency that the shop takes. */
export type Currency = "EUR" | "GBP" | "USD";

/** An amount of money. */
export interface Money {
  /**
   * In the currency's smallest unit: 1999 is 19.99 euros.
   * @integer
   */
  amount: number;
  currency: Currency;
}

/** One page of a longer list. */
export interface Page<T> {
  items: T[];
  /** Pass this as `cursor` to get the next page. Null on the last one. */
  next_cursor: string | null;
  /**
   * The length of the whole list, if the request asked for it.
   * @integer
   */
  total?: number;
}
