import type { Diagnostic } from '../device/diagnostic.js';
import type { Verdict } from '../exposure/evaluation.js';

// A public contract, described in docs/commands.md: fields are added, and never changed.

/** A side is null where the thing does not exist, or does not apply. */
export interface Sides<Value> {
  readonly old: Value | null;
  readonly new: Value | null;
}

export interface InputChange extends Sides<{ value: string; line: number | null }> {
  readonly kind: 'changed' | 'added' | 'removed' | 'renamed';
  /** Keys and names from the top of the file. */
  readonly path: readonly string[];
}

export interface SourceFigures {
  /** Of the limit or, for a close device, of the threshold of its best exemption. */
  readonly share: number | null;
  readonly allowedGain_dBi: number | null;
}

export interface SourceChange extends Sides<SourceFigures> {
  readonly radio: string;
  readonly mode: string;
  readonly antenna: string | null;
}

export interface Figures extends SourceFigures {
  readonly rules: string;
  readonly verdict: Verdict;
  readonly basis: 'limit' | 'exemption';
  readonly minimumDistance_cm: number | null;
  readonly exempt: boolean;
}

export interface AssessmentChange extends Sides<Figures> {
  readonly regulator: string;
  /** Only the sources that were added or removed, or whose figures moved. */
  readonly sources: readonly SourceChange[];
}

export type Reason =
  'higherGain' | 'newAntenna' | 'morePower' | 'lessSeparation' | 'newMode' | 'newCombination';

export interface DeviceDiff {
  readonly model: string | null;
  readonly verdict: Sides<Verdict | 'invalid'>;
  readonly changed: boolean;
  readonly verdictWorse: boolean;
  /** Also true whenever the verdict is worse. */
  readonly marginWorse: boolean;
  /** The one distance and the one gain that satisfy every rule set. */
  readonly requiredDistance_cm: Sides<number>;
  readonly commonGain_dBi: Sides<number>;
  readonly assessments: readonly AssessmentChange[];
  readonly inputs: readonly InputChange[];
  readonly wording: readonly InputChange[];
  readonly permissiveChange: { readonly rule: string; readonly reasons: readonly Reason[] } | null;
  readonly diagnostics: {
    readonly old: readonly Diagnostic[];
    readonly new: readonly Diagnostic[];
  };
}
