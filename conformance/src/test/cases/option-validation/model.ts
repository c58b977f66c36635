/** @minLength 2 @maxLength 5 */
export type Name = string;
export interface Signup {
  name: Name;
  /** What friends say. @maxLength 3 */
  nickname?: Name;
  /** @format email */
  email?: string | null;
  /**
   * @integer
   * @minimum 18
   * @exclusiveMaximum 150
   */
  age: number | null;
  /** @maxItems 2 */
  tags: Name[];
  address?: {
    /** @pattern ^\d{5}$ */
    zip: string;
    /** @pattern \d */
    street: string;
  };
  payment?: Card | Card[];
  /** @minimum 1 */
  odd?: string;
}
export interface Card {
  /** @minimum 0.5 */
  amount: number;
}
export interface Debit extends Card { bank: string }
