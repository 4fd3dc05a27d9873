import type { Centimetres, Dbi } from '../units/quantities.js';
import type { Device } from './device.js';
import type { Diagnostic, Origins } from './diagnostic.js';

export interface Reading {
  /** Null exactly when a diagnostic is an error. */
  readonly device: Device | null;
  readonly diagnostics: readonly Diagnostic[];
  readonly origins: Origins;
  /** Where `device` differs from its file. */
  readonly overridden: readonly Overridden[];
}

export interface GainOverride {
  /** Null: every antenna that no other override names, and every mode's own gain. */
  readonly antenna: string | null;
  readonly gain_dBi: Dbi;
}

/** Values to try in place of the file's own. */
export interface Overrides {
  readonly gains: readonly GainOverride[];
  readonly separation_cm: Centimetres | null;
}

export type Overridden =
  | {
      readonly kind: 'gain';
      readonly antenna: string | null;
      readonly gain_dBi: Dbi;
      /** It reached an array, where each chain took this gain. */
      readonly perChain: boolean;
    }
  | { readonly kind: 'separation'; readonly separation_cm: Centimetres };
