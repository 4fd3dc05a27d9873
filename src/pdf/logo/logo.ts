import { Unprintable } from '../unprintable.js';

/** An image in the form in which a PDF holds it. */
export interface Logo {
  readonly width: number;
  readonly height: number;
  readonly channels: 1 | 3 | 4;
  readonly filter: 'FlateDecode' | 'DCTDecode';
  readonly data: Uint8Array;
}

const MOST_MEGAPIXELS = 25;

/** For the size that a header claims, before any memory is spent on the pixels. */
export function checkSize(width: number, height: number): void {
  if (width === 0 || height === 0) throw damaged();
  if (width * height <= MOST_MEGAPIXELS * 1e6) return;
  const size = `${width} × ${height} pixels`;
  throw new Unprintable('logo', `The logo has ${size}, over ${MOST_MEGAPIXELS} megapixels.`);
}

export function damaged(): Unprintable {
  return new Unprintable('logo', 'The logo is damaged or cut short.');
}
