import { describe, expect, it } from 'vitest';
import { about, assess, at, check, fileOf, type Keys, sourceOf } from './devices.js';

const SPHERE = 1600 * Math.PI;

/** A source at this share of the FCC's limit at 20 cm, when its gain is 0 dBi. */
function share(ratio: number, rest: Keys = {}): Keys {
  return at(2440, `${ratio * SPHERE} mW`, rest);
}

/** The same with no gain to change. */
function radiated(ratio: number): Keys {
  return { frequency: '2440 MHz', eirp: `${ratio * SPHERE} mW` };
}

function decibels(factor: number): unknown {
  return expect.closeTo(10 * Math.log10(factor), 6);
}

describe('the allowed gain', () => {
  it('of a lone source takes it to the limit, and is stated before cable loss', () => {
    expect(sourceOf({}, share(0.1, { gain: '4 dBi', cableLoss: '2 dB' }))).toMatchObject({
      maximumGain_dBi: about(12),
      allowedGain_dBi: about(12),
      allowedGainBy: 'exposure',
    });
  });

  it('keeps the conducted power behind a radiated one', () => {
    expect(sourceOf({}, { ...radiated(0.1), gain: '3 dBi' }).allowedGain_dBi).toEqual(about(13));
    expect(sourceOf({}, radiated(0.1)).allowedGain_dBi).toBeNull();
  });

  it('fills what the fullest of its groups leaves', () => {
    const simultaneous = [
      ['a', 'b'],
      ['a', 'c'],
    ];
    expect(assess({ simultaneous }, share(0.1), share(0.6), share(0.2)).sources).toMatchObject([
      { maximumGain_dBi: about(10), allowedGain_dBi: decibels(4), allowedGainBy: 'group' },
      { allowedGain_dBi: decibels(0.9 / 0.6) },
      { allowedGain_dBi: decibels(0.9 / 0.2) },
    ]);
  });

  it('is none where the others use up the limit', () => {
    expect(assess({}, share(0.1), share(1)).sources[0]).toMatchObject({
      maximumGain_dBi: about(10),
      allowedGain_dBi: null,
      allowedGainBy: 'group',
    });
  });

  it('is unknown beside a source that has no limit', () => {
    expect(assess({}, share(0.1), at(0.125)).sources[0]).toMatchObject({
      allowedGain_dBi: null,
      allowedGainBy: null,
    });
  });

  describe('of a close source', () => {
    // At 2 cm and 1 GHz the SAR-based threshold is 60 mW, and the MPE-based test is closed.
    const near = { separation: '2 cm' };

    it('takes its ERP to the threshold', () => {
      expect(sourceOf(near, at(1000, '6 mW')).allowedGain_dBi).toEqual(decibels(16.4));
    });

    it('takes its ERP to what the other radios leave', () => {
      const [source] = assess(near, at(1000, '6 mW'), at(1000, '30 mW')).sources;
      expect(source?.allowedGain_dBi).toEqual(decibels(8.2));
    });

    it('gets nothing from the 1 mW test beside a stronger radio', () => {
      const [source] = assess(near, at(1000, '0.6 mW'), at(1000, '30 mW')).sources;
      expect(source?.allowedGain_dBi).toEqual(decibels(82));
    });

    it('has no bound where all the powers total under 1 mW', () => {
      const [source] = assess(near, at(1000, '0.4 mW'), at(1000, '0.4 mW')).sources;
      expect(source).toMatchObject({ allowedGain_dBi: null, allowedGainBy: null });
    });

    it('is none where the conducted power is over the threshold', () => {
      expect(sourceOf(near, at(1000, '61 mW'))).toMatchObject({
        allowedGain_dBi: null,
        allowedGainBy: 'exposure',
      });
    });

    it('has no bound under a test of conducted power alone', () => {
      expect(sourceOf(near, at(1000, '1 mW'))).toMatchObject({
        allowedGain_dBi: null,
        allowedGainBy: null,
      });
    });
  });
});

describe('the common gain', () => {
  it('takes the sum to 1 with every antenna at it, whatever they have now', () => {
    const { commonGain_dBi } = assess({}, share(0.1, { gain: '9 dBi' }), share(0.15));
    expect(commonGain_dBi).toEqual(decibels(4));
  });

  it('leaves room for a radio whose gain is not known', () => {
    expect(assess({}, share(0.1), radiated(0.5)).commonGain_dBi).toEqual(decibels(5));
    expect(assess({}, share(0.1), radiated(1.5)).commonGain_dBi).toBeNull();
  });

  it.each([
    [0.6, 4],
    [0.4, 5],
  ])('counts a mode fixed at %d only while it is the worst of its radio', (fixed, gain) => {
    const radios = {
      mixed: { modes: { free: share(0.1), fixed: radiated(fixed) } },
      other: { modes: { free: share(0.1) } },
    };
    expect(check(fileOf({}, radios)).commonGain_dBi).toEqual(decibels(gain));
  });

  it('is none where one market exceeds on radiated outputs alone', () => {
    const modes = { us: share(0.1, { rules: ['fcc'] }), eu: { ...radiated(2), rules: ['eu'] } };
    expect(check(fileOf({ rules: ['fcc', 'eu'] }, { r: { modes } }))).toMatchObject({
      commonGain_dBi: null,
      assessments: { fcc: { commonGain_dBi: about(10) } },
    });
  });

  it('stays within the service caps', () => {
    const mode = { band: 'LTE B4', power: '100 mW', gain: '0 dBi' };
    expect(assess({}, mode).commonGain_dBi).toEqual(about(10));
  });

  it.each([
    ['correlated', 2.5],
    ['uncorrelated', 10],
  ])('is that of each antenna in an array of four, %s', (mimo, gain) => {
    const array = { gain: ['1 dBi', '2 dBi', '3 dBi', '4 dBi'], mimo };
    expect(assess({}, share(0.1, array)).commonGain_dBi).toEqual(decibels(gain));
    const capped = { band: 'LTE B4', power: '100 mW', ...array };
    expect(assess({}, capped).commonGain_dBi).toEqual(decibels(gain));
  });

  it('assumes the highest conducted power that a radiated one implies', () => {
    const antennas = { direct: { gain: '0 dBi' }, remote: { gain: '0 dBi', cableLoss: '3 dB' } };
    const radios = { r: { antennas: ['direct', 'remote'], modes: { m: radiated(0.1) } } };
    expect(check({ ...fileOf({}, radios), antennas }).commonGain_dBi).toEqual(about(7));
  });
});
