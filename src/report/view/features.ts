import type { Assessment, BudgetedSource } from '../../exposure/evaluation.js';
import type { Declaration } from './declaration.js';
import type { View } from './values.js';

/** What this device has, so that a template can leave out the columns and sentences it has not. */
export function featuresView(assessment: Assessment, { radios, antennas }: Declaration): View {
  const { sources, members, ruleSet, table } = assessment;
  const some = (test: (source: BudgetedSource) => unknown): boolean => sources.some(test);
  const radioIdentifiers = radios.some(({ identifier }) => identifier);
  const gains = some(({ budget, bestTest }) => budget && (bestTest || !assessment.close));
  const caps = some((source) => source.caps.length);
  return {
    severalRadios: members.length > 1,
    severalModes: members.some((member) => member.sources.at(-1)?.mode !== member.sources[0]?.mode),
    severalAntennas: some(({ mode }) => mode.feeds.length > 1),
    severalSources: sources.length > 1,
    radioIdentifiers,
    radioDetails: radioIdentifiers || radios.some(({ description }) => description),
    antennaDescriptions: antennas.some(({ description }) => description),
    bands: some(({ mode }) => mode.band && mode.band.name !== mode.name),
    tolerance: some(({ mode }) => mode.tolerance_dB),
    usageFactor: some(({ mode }) => mode.usageFactor < 1),
    cableLoss: some(({ feed }) => feed?.cableLoss_dB),
    arrays: some(({ feed }) => feed && feed.chains_dBi.length > 1),
    pulses: some(({ exposure }) => exposure?.pulseFactor),
    radiated: some(({ mode }) => mode.output.form !== 'power'),
    unknownGain: some(({ gain_dBi }) => gain_dBi === null),
    erp: ruleSet.tests.some(({ radiated }) => radiated === 'erp'),
    fields: table.judgedOn.includes('electric'),
    gains,
    anyGain: some(({ budget }) => budget?.alone_dBi === Infinity),
    caps,
    uncapped: some((source) => source.caps.length === 0),
    budget: gains || caps || assessment.requiredDistance_cm !== null,
  };
}
