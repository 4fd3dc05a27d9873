import { jsonSchema } from '../../device/json-schema.js';
import { EXIT, sayJson } from '../terminal.js';

export function schema(): number {
  sayJson(jsonSchema());
  return EXIT.fine;
}
