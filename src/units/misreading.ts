/** Typed text that has no reading, or more than one. */
export class Misreading extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}
