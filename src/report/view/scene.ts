import type { Device } from '../../device/device.js';
import type { Assessment, Source } from '../../exposure/evaluation.js';
import type { Units } from './values.js';

/** What every part of the view needs to know about the report that it is in. */
export interface Scene {
  readonly device: Device;
  readonly assessment: Assessment;
  readonly units: Units;
  readonly label: (source: Source) => string;
}
