import type { Reading } from '../device/reading.js';
import { evaluate } from './evaluate.js';
import type { Evaluation } from './evaluation.js';

/** A device file as it was read and, where it is valid, evaluated. */
export interface Study {
  readonly reading: Reading;
  readonly evaluation: Evaluation | null;
}

export function study(reading: Reading): Study {
  return { reading, evaluation: reading.device && evaluate(reading.device) };
}
