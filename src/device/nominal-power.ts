import { eirpOf, eirpOfField } from '../units/convert.js';
import type { Milliwatts } from '../units/quantities.js';
import type { Output } from './device.js';

/** The declared output as conducted power or as EIRP, whichever side of the antenna it is on. */
export function nominalPower(output: Output): Milliwatts {
  if (output.form === 'fieldStrength') return eirpOfField(output.field);
  return output.form === 'erp' ? eirpOf(output.power_mW) : output.power_mW;
}
