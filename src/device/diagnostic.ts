/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly hint: string;
  /** Both null when the cause is no one place in the file. */
  readonly line: number | null;
  readonly column: number | null;
}

/**
 * The way to a value of the file: keys in their documented spelling, names as the `Device` has
 * them, and indices, as in `['radios', 'ble', 'modes', 'LE 1M', 'power']`.
 */
export type Path = readonly (string | number)[];

/** Ties a `Device` back to the text that it was read from. */
export interface Origins {
  /** The decoded file, a line to each item. */
  readonly lines: readonly string[];
  /** Where a scalar's value or a collection's key stands; for an absent one, its nearest parent. */
  readonly locate: (path: Path) => Position;
  /** A scalar as its author typed it; null for a collection or an absent key. */
  readonly typed: (path: Path) => string | null;
}
