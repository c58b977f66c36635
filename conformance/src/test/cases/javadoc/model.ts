/**
 * Holds a `List<T>` where a < b && b > c, as in <b>bold</b> or *\/ or C:\users\u00.
 *
 * - Uses {@link Old} and {@link Missing}.
 * - Write to team@example.com, or read [the guide](https://example.com/?a=1&b=2).
 *
 * @example
 * ```ts
 * const note = { text: "@home" };
 * ```
 * @see https://example.com/notes
 */
export interface Note {
  /**
   * An unbalanced `{` brace.
   * @default "none"
   */
  text: string;
  /** @deprecated Use `text`. */
  body?: string;
  old: Old;
}

/** @deprecated */
export interface Old {
  mode: Mode;
}

export enum Mode {
  Fast,
  /** @deprecated Too slow. */
  Slow,
}
