import { Problem } from '../exhibit/problem.js';
import { Misreading } from '../units/misreading.js';

/** Whatever was thrown, as a message. A user never sees a stack trace. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof Misreading) return new Problem(error.code, error.message, error.hint);
  const hint = 'This is a fault in rfreport. Please report it, with the files that it was given.';
  return new Problem('internal', String(error), hint);
}
