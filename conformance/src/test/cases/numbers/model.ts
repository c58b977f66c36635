type Integer = number;

export interface Numbers {
  plain: number;
  /** @integer */
  tagged: number;
  /** @asType integer */
  asType: number | null;
  aliased: Integer[];
  /** @format int32 */
  small: number;
}
