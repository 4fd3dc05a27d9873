import type { Device, Feed, Mode, Radio } from '../device/device.js';
import type { Barrier, ExemptionTest, Score, Threshold } from '../rules/exemption-test.js';
import type { Lowest } from '../rules/law.js';
import type { LimitColumn, LimitRow, LimitTable, RuleSet, ServiceCap } from '../rules/rule-set.js';
import type {
  Centimetres,
  Dbi,
  Density,
  Milliwatts,
  Power,
  Timing,
  VoltsPerMetre,
} from '../units/quantities.js';

export type Verdict = 'complies' | 'exceeds' | 'undetermined';

export interface Powers<When extends Timing> {
  /** Null for a radiated output with no gain to take off. */
  readonly conducted: Power<When, 'conducted'> | null;
  readonly eirp: Power<When, 'eirp'>;
  readonly erp: Power<When, 'erp'>;
}

/** One mode on one antenna, before any rule is applied. Powers include the tolerance. */
export interface Emission {
  readonly radio: Radio;
  readonly mode: Mode;
  readonly feed: Feed | null;
  /** Before cable loss; the directional gain of an array. */
  readonly gain_dBi: Dbi | null;
  readonly burst: Powers<'burst'>;
  readonly average: Powers<'average'>;
}

export interface ColumnLimit extends Lowest<LimitRow> {
  readonly column: LimitColumn;
  /** The plane-wave equivalent of `value`. */
  readonly density: Density;
}

export interface Exposure {
  /** The strictest of `columns`, over the part of the range that the table covers. */
  readonly limit: ColumnLimit;
  readonly columns: readonly ColumnLimit[];
  readonly fieldLimit_V_m: VoltsPerMetre | null;
  /** Set where the burst decides: how many times the limit it may reach. */
  readonly pulseFactor: number | null;
  /** What is set against the limit: the time average, or else the burst over `pulseFactor`. */
  readonly eirp: Milliwatts;
  readonly density: Density;
  readonly ratio: number;
  readonly minimumDistance_cm: Centimetres;
  /** The most that can be radiated within the limit at the separation. */
  readonly maximumEirp: Power<'average', 'eirp'>;
}

export type TestOutcome =
  { readonly test: ExemptionTest; readonly barrier: Barrier; readonly met: false } | AppliedTest;

export interface AppliedTest {
  readonly test: ExemptionTest;
  readonly barrier: null;
  readonly met: boolean;
  readonly conducted_mW: Milliwatts | null;
  readonly radiated_mW: Milliwatts | null;
  /** The greater of those two. */
  readonly value_mW: Milliwatts;
  readonly threshold: Threshold;
  readonly score: Score | null;
  /** Of the threshold, or of the score's limit. */
  readonly share: number;
}

/** What a source adds to the sum of exemptions. Without a test, it rests on its evaluation. */
export interface SumTerm {
  readonly share: number;
  readonly by: AppliedTest | null;
}

export interface CapCheck {
  readonly cap: ServiceCap;
  readonly form: 'erp' | 'eirp' | 'conducted';
  readonly value_mW: Milliwatts;
  readonly limit_mW: Milliwatts;
  readonly met: boolean;
}

/** The working of older filings, with gain over a dipole. It decides nothing. */
export interface DipoleWorking {
  readonly reference_dBi: Dbi;
  readonly gain: number | null;
  readonly density: Density;
}

export interface Source extends Emission {
  /** The rule that holds this source of an occupational device to the general-population limits. */
  readonly generalUnder: string | null;
  readonly density: Density;
  readonly field_V_m: VoltsPerMetre;
  /** Whether the table of limits covers the mode's whole range. */
  readonly covered: boolean;
  /** Null when it covers none of it. */
  readonly exposure: Exposure | null;
  readonly tests: readonly TestOutcome[];
  /** The test that is met best, or else missed by least. */
  readonly bestTest: AppliedTest | null;
  readonly exempt: boolean;
  readonly term: SumTerm | null;
  readonly caps: readonly CapCheck[];
  readonly nearField_cm: Centimetres;
  readonly dipole: DipoleWorking | null;
}

/** Infinity: this sets no bound on the gain. Minus infinity: no gain is low enough. */
export interface GainBudget {
  readonly alone_dBi: Dbi;
  /** With the other radios as declared; null for a radio that always transmits alone. */
  readonly beside_dBi: Dbi | null;
  readonly cap: { readonly gain_dBi: Dbi; readonly check: CapCheck } | null;
  readonly allowed_dBi: Dbi;
  readonly boundBy: 'exposure' | 'group' | 'cap';
}

export interface BudgetedSource extends Source {
  /** Null without a gain, or where this or another source of its groups has no limit. */
  readonly budget: GainBudget | null;
}

/** A radio with its worst source by each measure. Its modes transmit one at a time. */
export interface Member {
  readonly radio: Radio;
  readonly sources: readonly Source[];
  readonly covered: boolean;
  readonly exempt: boolean;
  readonly byRatio: Source;
  readonly byTerm: Source;
  readonly byTest: Source;
  /** Null unless every source has a conducted power to which the tests apply. */
  readonly conducted_mW: Milliwatts | null;
}

export interface Group {
  readonly members: readonly Member[];
  readonly verdict: Verdict;
  readonly covered: boolean;
  /** Where not `covered`, these two count only the sources that have a limit. */
  readonly ratio: number;
  readonly minimumDistance_cm: Centimetres;
  readonly exemptBy: 'each' | 'combinedPower' | 'sum' | null;
  readonly exemptionRatio: number | null;
  readonly combinedPower_mW: Milliwatts | null;
  /** The figure that decides, where 1 is the most allowed: of the limit or, when close, of the exemption. */
  readonly share: number | null;
}

/** One gain on every antenna at once, and so on each chain of an array. */
export interface CommonGain {
  readonly exposure_dBi: Dbi;
  readonly withCaps_dBi: Dbi;
}

export interface Outcome {
  readonly verdict: Verdict;
  /** The separation at which a calculated pass holds, never under 20 cm; null where none can. */
  readonly requiredDistance_cm: Centimetres | null;
  readonly commonGain: CommonGain | null;
}

export interface Assessment extends Outcome {
  readonly ruleSet: RuleSet;
  readonly table: LimitTable;
  /** Decided by exemptions, since a calculated power density cannot pass it. */
  readonly close: boolean;
  readonly covered: boolean;
  readonly exempt: boolean;
  readonly sources: readonly BudgetedSource[];
  readonly members: readonly Member[];
  readonly groups: readonly Group[];
  readonly worst: Group;
}

/** Its own `Outcome` holds for all the rule sets together. */
export interface Evaluation extends Outcome {
  readonly device: Device;
  readonly assessments: readonly Assessment[];
}
