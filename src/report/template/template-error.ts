/** Where a fault is: known, or to be found by looking for its text in the templates. */
type Whereabouts =
  | { readonly file: string; readonly line: number; readonly column: number }
  | { readonly excerpt: string };

export class TemplateError extends Error {
  constructor(
    message: string,
    readonly hint: string,
    readonly where: Whereabouts,
  ) {
    super(message);
  }
}
