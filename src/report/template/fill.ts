import runtime from 'handlebars/dist/cjs/handlebars.runtime.js';
import { Drawing, Quantity, type View } from '../view/values.js';
import { TemplateError } from './template-error.js';

/** What the code from `compileTemplate` evaluates to. */
export type CompiledFile = readonly (readonly [name: string, code: TemplateSpecification])[];

export type Partials = Readonly<Record<string, HandlebarsTemplateDelegate>>;

/**
 * Markdown in which every printed value is a numbered slot. The values go in only after it has
 * been parsed, so nothing in them can be taken for markup, and nothing needs escaping.
 */
export interface Filled {
  readonly markdown: string;
  readonly values: readonly (string | Drawing)[];
}

export const SLOT = /\uE000(\d+)\uE001/g;

/** Later files replace the partials of earlier ones. */
export function linkPartials(files: readonly CompiledFile[]): Partials {
  return Object.fromEntries(files.flat().map(([name, code]) => [name, runtime.template(code)]));
}

function fault(place: string, cause: string, hint: string): TemplateError {
  const [name, file, line, column] = JSON.parse(place) as [string, string, number, number];
  return new TemplateError(`"${name}" ${cause}.`, hint, { file, line, column });
}

function known(place: string, value: unknown): unknown {
  if (value !== undefined) return value;
  throw fault(
    place,
    'is not a name that this part of the template can see',
    'Check its spelling in docs/templates.md. Inside each and with, outer names start with @root.',
  );
}

function printable(place: string, value: unknown): string | Drawing {
  if (typeof value === 'string' || value instanceof Drawing) return value;
  if (value instanceof Quantity) return `${value.number}\u00A0${value.unit}`;
  if (typeof value === 'number') return String(value);
  throw known(place, value) === null
    ? fault(place, 'has no value for this device', 'Put it inside an {{#if}} of the same name.')
    : fault(place, 'is not text', 'Use it with #if, #each or #with, or print one of its parts.');
}

export function fill(partials: Partials, view: View): Filled {
  const values: (string | Drawing)[] = [];
  const helpers = {
    $known: known,
    $print: (place: string, value: unknown): string =>
      `\uE000${values.push(printable(place, value)) - 1}\uE001`,
    $partial: (place: string): string => {
      const name = place.slice(2, place.indexOf('",'));
      if (Object.hasOwn(partials, name)) return name;
      throw fault(place, 'is not a partial', `Check its spelling, or add ${name}.md.`);
    },
  };
  try {
    const options = { helpers, partials, allowProtoMethodsByDefault: false };
    return { markdown: partials.report?.(view, options) ?? '', values };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const hint = 'Look for a {{> partial}} that leads back to its own file.';
    throw new TemplateError('A template includes itself without end.', hint, { excerpt: '{{>' });
  }
}
