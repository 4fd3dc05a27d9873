import { Unprintable } from '../unprintable.js';
import { checkSize, damaged, type Logo } from './logo.js';

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);
/** Baseline, extended and progressive: the frames that PDF readers decode. */
const FRAMES = [0xc0, 0xc1, 0xc2];

/** A PDF holds a JPEG as it is, so only its segments are walked. */
export function readJpeg(file: Buffer): Logo {
  let frame: Buffer | null = null;
  let at = 2;
  for (;;) {
    if (file.readUInt8(at) !== 0xff) throw damaged();
    while (file.readUInt8(at) === 0xff) at++;
    const marker = file.readUInt8(at);
    if (marker === START_OF_SCAN) break;
    if (FRAMES.includes(marker)) frame = file.subarray(at + 3);
    at += 1 + file.readUInt16BE(at + 1);
  }
  if (!file.includes(END_OF_IMAGE, at)) throw damaged();
  const channels = frame?.[5];
  if (frame?.[0] !== 8 || (channels !== 1 && channels !== 3 && channels !== 4)) {
    throw new Unprintable('logo', 'The logo is a kind of JPEG that a PDF cannot hold.');
  }
  const [height, width] = [frame.readUInt16BE(1), frame.readUInt16BE(3)];
  checkSize(width, height);
  return { width, height, channels, filter: 'DCTDecode', data: file };
}
