import { type Font, type Glyph, readingFont } from '../font.js';

/** A glyph that the font's own rules have chosen and placed. Lengths are in ems. */
export interface ShapedGlyph extends Glyph {
  readonly dx: number;
  readonly dy: number;
  /** How far the pen moves, which kerning and marks make differ from the glyph's own advance. */
  readonly step: number;
}

/** For combining marks and complex scripts only: reading a font's rules takes 40 ms or more. */
export function shape(font: Font, text: string): ShapedGlyph[] {
  return readingFont(() => {
    const em = font.face.unitsPerEm;
    const { glyphs, positions } = font.face.layout(text, { liga: false, clig: false });
    return glyphs.map((glyph, i) => ({
      id: glyph.id,
      advance: glyph.advanceWidth / em,
      text: String.fromCodePoint(...glyph.codePoints),
      dx: (positions[i]?.xOffset ?? 0) / em,
      dy: (positions[i]?.yOffset ?? 0) / em,
      step: (positions[i]?.xAdvance ?? 0) / em,
    }));
  });
}
