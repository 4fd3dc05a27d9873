import { range } from '../units/range.js';
import { type ExemptionTest, type ThresholdRow, thresholdFrom } from './exemption-test.js';
import { law } from './law.js';
import type { LimitTable, RuleSet } from './rule-set.js';
import { isClose } from './situation.js';

// RSS-102 adopts the reference levels of Safety Code 6. Below 10 MHz they hold no power density.

const UNCONTROLLED: LimitTable = {
  citation: 'Safety Code 6 (2015), Table 5',
  judgedOn: ['density'],
  averaging_min: 6,
  sarUpTo: 6000,
  rows: [
    { low: 10, high: 20, density: law(2) },
    { low: 20, high: 48, density: law(8.944, -0.5) },
    { low: 48, high: 300, density: law(1.291) },
    { low: 300, high: 6000, density: law(0.02619, 0.6834) },
    { low: 6000, high: 150_000, density: law(10) },
    { low: 150_000, high: 300_000, density: law(6.67e-5, 1) },
  ],
};

const CONTROLLED: LimitTable = {
  citation: 'Safety Code 6 (2015), Table 6',
  judgedOn: ['density'],
  averaging_min: 6,
  sarUpTo: 6000,
  rows: [
    { low: 10, high: 20, density: law(10) },
    { low: 20, high: 48, density: law(44.72, -0.5) },
    { low: 48, high: 100, density: law(6.455) },
    { low: 100, high: 6000, density: law(0.6455, 0.5) },
    { low: 6000, high: 150_000, density: law(50) },
    { low: 150_000, high: 300_000, density: law(3.33e-4, 1) },
  ],
};

const EIRP_TABLE: readonly ThresholdRow[] = [
  { low: 10, high: 20, watts: law(1) },
  { low: 20, high: 48, watts: law(4.49, -0.5) },
  { low: 48, high: 300, watts: law(0.6) },
  { low: 300, high: 6000, watts: law(0.0131, 0.6834) },
  { low: 6000, high: 300_000, watts: law(5) },
];

const EIRP: ExemptionTest = {
  name: 'eirp',
  citation: 'RSS-102 Issue 5, section 2.5.2',
  frequencies: range(10, 300_000),
  conducted: false,
  radiated: 'eirp',
  summable: true,
  table: EIRP_TABLE,
  barrier: (_, situation) => (isClose(situation) ? 'separation' : null),
  threshold: (frequencies) => thresholdFrom(EIRP_TABLE, frequencies),
};

export const ISED: RuleSet = {
  name: 'ised',
  regulator: {
    id: 'ised',
    fileSuffix: '.ised',
    identifier: 'isedId',
    densityUnit: 'W/m²',
    limits: { general: UNCONTROLLED, occupational: CONTROLLED },
    caps: [],
  },
  tests: [EIRP],
};
