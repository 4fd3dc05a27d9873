import { quoted } from '../findings.js';
import type { Place } from '../place.js';
import type { Node } from '../yaml/node.js';

const DECIMAL_COMMA = /(?<![\d.,])(?![1-9]\d{0,2},\d{3}(?!\d))\d+,\d+(?![\d.,])/;
const POINT_BEFORE_THREE = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])/;

/** `Unit #2` is almost surely one name, while `Unit #old` may be a name and a comment. */
export function checkHash(node: Node, place: Place): void {
  if (node.kind !== 'text' || node.cutOff === null) return;
  const { text, cutOff, offset } = node;
  const whole = `${text} #${cutOff}`.trim();
  const complaint = {
    code: 'cut-by-hash',
    message: `In YAML a # after a space begins a comment, so ${quoted(whole)} is read as ${quoted(text)}.`,
    hint: 'Put the whole text in quotes. If it is a comment, put a space after the #.',
  };
  if (/\d/.test(cutOff)) place.error(complaint, offset);
  else place.findings.warn(offset, complaint);
}

/** Someone who writes 20,5 for twenty and a half may write 1.500 for fifteen hundred. */
export function warnOfMixedDecimalMarks(quantities: readonly Place[]): void {
  const comma = quantities.find(({ typed }) => DECIMAL_COMMA.test(typed ?? ''))?.typed;
  if (!comma) return;
  for (const place of quantities) {
    const [number] = POINT_BEFORE_THREE.exec(place.typed ?? '') ?? [];
    if (number === undefined) continue;
    place.warn({
      code: 'mixed-decimal-marks',
      message: `${number} is read with a decimal point, though ${quoted(comma)} has a decimal comma.`,
      hint: `If you mean ${number.replace('.', '')}, write that. Keep to one decimal mark in a file.`,
    });
  }
}
