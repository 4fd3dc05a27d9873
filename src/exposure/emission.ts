import type { Feed, Mode, Radio } from '../device/device.js';
import { nominalPower } from '../device/nominal-power.js';
import { erpOf, fromDecibels } from '../units/convert.js';
import { directionalGain } from '../units/directional-gain.js';
import type { Emission, Powers } from './evaluation.js';

function burstPowers({ output, tolerance_dB }: Mode, netGain: number | null): Powers<'burst'> {
  const power: number = nominalPower(output) * fromDecibels(tolerance_dB);
  if (output.form !== 'power') {
    return { conducted: netGain === null ? null : power / netGain, eirp: power, erp: erpOf(power) };
  }
  if (netGain === null) throw new TypeError('A conducted power needs a gain');
  return { conducted: power, eirp: power * netGain, erp: erpOf(power * netGain) };
}

export function averaged(
  { conducted, eirp, erp }: Powers<'burst'>,
  share: number,
): Powers<'average'> {
  return {
    conducted: conducted === null ? null : conducted * share,
    eirp: eirp * share,
    erp: erp * share,
  };
}

function emission(radio: Radio, mode: Mode, feed: Feed | null): Emission {
  const gain_dBi = feed && directionalGain(feed.chains_dBi, feed.mimo);
  const netGain = feed && gain_dBi !== null ? fromDecibels(gain_dBi - feed.cableLoss_dB) : null;
  const burst = burstPowers(mode, netGain);
  const average = averaged(burst, mode.dutyCycle * mode.usageFactor);
  return { radio, mode, feed, gain_dBi, burst, average };
}

export function emissionsOf(radio: Radio, mode: Mode): Emission[] {
  const feeds = mode.feeds.length > 0 ? mode.feeds : [null];
  return feeds.map((feed) => emission(radio, mode, feed));
}
