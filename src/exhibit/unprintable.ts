import type { Origins, Position } from '../device/diagnostic.js';
import type { Unprintable } from '../pdf/unprintable.js';
import { Problem } from './problem.js';

/** The first place where a character stands, outside comments if it can be. */
function positionOf(character: string, { lines }: Origins): Position | undefined {
  const holds = (text: string): boolean => text.normalize('NFC').includes(character);
  const printed = lines.findIndex((text) => holds(text.replace(/(?:^|\s)#.*/, '')));
  const index = printed >= 0 ? printed : lines.findIndex(holds);
  const column = lines[index]?.normalize('NFC').indexOf(character);
  return column === undefined ? undefined : { line: index + 1, column: column + 1 };
}

export function problemOfUnprintable(error: Unprintable, origins: Origins): Problem {
  const { kind, message, character } = error;
  if (character === null) {
    const [key, hint] =
      kind === 'logo'
        ? ['logo', 'Save it again as a PNG or JPEG of at most 25 megapixels.']
        : ['fonts', 'Name another TTF, OTF or TTC file.'];
    return new Problem(kind, message, hint, origins.locate(['report', key]));
  }
  const hint =
    kind === 'direction'
      ? 'Write this text in a script that runs from left to right.'
      : 'Name a font that has it under report.fonts, as in fonts: [NotoSansSC.ttf].';
  return new Problem('unprintable-character', message, hint, positionOf(character, origins));
}
