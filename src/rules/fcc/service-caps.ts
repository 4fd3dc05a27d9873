import { fromDecibels } from '../../units/convert.js';
import { range } from '../../units/range.js';
import type { ServiceCap } from '../rule-set.js';
import type { Use } from '../situation.js';

function erp(watts: number): ServiceCap['radiated'] {
  return { form: 'erp', power_mW: watts * 1000 };
}

function eirp(watts: number): ServiceCap['radiated'] {
  return { form: 'eirp', power_mW: watts * 1000 };
}

/** Part 15 takes 1 dB off the conducted limit for each dB of gain above 6 dBi. */
function upToSixDbi(watts: number): Pick<ServiceCap, 'radiated' | 'conducted_mW'> {
  return { radiated: eirp(watts * fromDecibels(6)), conducted_mW: watts * 1000 };
}

const HAND_HELD: readonly Use[] = ['portable'];
const NOT_HAND_HELD: readonly Use[] = ['mobile', 'fixed'];
/** A fixed link may be point-to-point, for which Part 15 allows more gain. */
const NOT_FIXED: readonly Use[] = ['mobile', 'portable'];

/**
 * The caps on user equipment. A fixed device on an uplink band is held to the mobile figure. Part
 * 15 bands are here only where the cap does not depend on the device's role or its hopping.
 */
export const SERVICE_CAPS: readonly ServiceCap[] = [
  {
    citation: '47 CFR 22.913(a)(5)',
    services: ['5', '26'],
    within: range(824, 849),
    radiated: erp(7),
  },
  { citation: '47 CFR 90.635(b)', services: ['26'], within: range(814, 824), conducted_mW: 1e5 },
  { citation: '47 CFR 24.232(c)', services: ['2', '25'], radiated: eirp(2) },
  // Stated per 5 MHz, and below per 10 MHz: the whole power is held to it.
  { citation: '47 CFR 27.50(a)(3)', services: ['30'], radiated: eirp(0.25) },
  { citation: '47 CFR 96.41(b)', services: ['48'], radiated: eirp(fromDecibels(23 - 30)) },
  { citation: '47 CFR 27.50(b)(9)', services: ['13'], uses: NOT_HAND_HELD, radiated: erp(30) },
  { citation: '47 CFR 27.50(b)(10)', services: ['13'], uses: HAND_HELD, radiated: erp(3) },
  {
    citation: '47 CFR 27.50(c)(9)',
    services: ['12', '17', '85'],
    uses: NOT_HAND_HELD,
    radiated: erp(30),
  },
  {
    citation: '47 CFR 27.50(c)(10)',
    services: ['12', '17', '85'],
    uses: HAND_HELD,
    radiated: erp(3),
  },
  { citation: '47 CFR 27.50(c)(10)', services: ['71'], radiated: erp(3) },
  { citation: '47 CFR 27.50(d)(4)', services: ['4', '66', '70'], radiated: eirp(1) },
  {
    citation: '47 CFR 27.50(h)(2)',
    services: ['7', '38', '41'],
    radiated: eirp(2),
    conducted_mW: 2000,
  },
  {
    citation: '47 CFR 27.50(j)(3)',
    services: ['77', '78'],
    within: range(3700, 3980),
    radiated: eirp(1),
  },
  {
    citation: '47 CFR 27.50(k)(3)',
    services: ['77', '78'],
    within: range(3450, 3550),
    radiated: eirp(1),
  },
  { citation: '47 CFR 90.542(a)(6)', services: ['14'], uses: NOT_HAND_HELD, radiated: erp(30) },
  { citation: '47 CFR 90.542(a)(7)', services: ['14'], uses: HAND_HELD, radiated: erp(3) },
  {
    citation: '47 CFR 15.247(b)(3) and (4)',
    services: ['Wi-Fi 2.4 GHz', 'Bluetooth LE'],
    uses: NOT_FIXED,
    ...upToSixDbi(1),
  },
  { citation: '47 CFR 15.407(a)(2)', services: ['U-NII-2A', 'U-NII-2C'], ...upToSixDbi(0.25) },
  { citation: '47 CFR 15.407(a)(3)(i)', services: ['U-NII-3'], uses: NOT_FIXED, ...upToSixDbi(1) },
];
