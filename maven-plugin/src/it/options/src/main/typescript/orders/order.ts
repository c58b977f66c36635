export type Money = string;

export interface Order {
  id: string;
  total: Money;
  /** @maxLength 80 */
  note?: string;
}
