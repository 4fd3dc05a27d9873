import { damaged } from './logo.js';

/** A PNG row holds each byte's difference from a guess. This restores the bytes, in place. */
export function unfilter(filter: number, row: Buffer, above: Buffer, pixelBytes: number): void {
  for (let i = 0; i < row.length; i++) {
    const left = i < pixelBytes ? 0 : (row[i - pixelBytes] ?? 0);
    const corner = i < pixelBytes ? 0 : (above[i - pixelBytes] ?? 0);
    row[i] = (row[i] ?? 0) + guess(filter, left, above[i] ?? 0, corner);
  }
}

function guess(filter: number, left: number, up: number, corner: number): number {
  switch (filter) {
    case 0:
      return 0;
    case 1:
      return left;
    case 2:
      return up;
    case 3:
      return (left + up) >> 1;
    case 4: {
      const offLeft = Math.abs(up - corner);
      const offUp = Math.abs(left - corner);
      const offCorner = Math.abs(left + up - 2 * corner);
      if (offLeft <= offUp && offLeft <= offCorner) return left;
      return offUp <= offCorner ? up : corner;
    }
    default:
      throw damaged();
  }
}
