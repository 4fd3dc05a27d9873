import { create, type Font as Face } from 'fontkit';
import { Unprintable } from './unprintable.js';

/** Lengths are in ems. */
export interface Glyph {
  readonly id: number;
  readonly advance: number;
  /** What the glyph stands for when text is copied out. */
  readonly text: string;
}

export interface Font {
  readonly face: Face;
  /** By code point, filled as characters are met; null where the font has none. */
  readonly glyphs: Map<number, Glyph | null>;
}

/** Reads a TTF or OTF file, or the first face of a TTC, once for any number of documents. */
export function openFont(bytes: Uint8Array): Font {
  if (/^wOF[F2]/.test(String.fromCharCode(...bytes.subarray(0, 4)))) {
    throw new Unprintable('font', 'The font is a WOFF file, and a PDF needs a TTF or OTF file.');
  }
  return readingFont(() => {
    const file = create(bytes);
    const face = 'fonts' in file ? file.fonts[0] : file;
    if (!face || !isEmbeddable(face, bytes.length)) throw new Error('no usable outlines');
    // fontkit reads tables when they are first used, so use the ones that every document needs.
    if (!(face.glyphForCodePoint(0x20).advanceWidth / face.unitsPerEm >= 0)) {
      throw new Error('no metrics');
    }
    return { face, glyphs: new Map() };
  });
}

export function glyphOf(font: Font, codePoint: number): Glyph | null {
  let glyph = font.glyphs.get(codePoint);
  if (glyph === undefined) {
    glyph = readingFont(() => {
      const { id, advanceWidth } = font.face.glyphForCodePoint(codePoint);
      const advance = advanceWidth / font.face.unitsPerEm;
      return id ? { id, advance, text: String.fromCodePoint(codePoint) } : null;
    });
    font.glyphs.set(codePoint, glyph);
  }
  return glyph;
}

/** Damage can surface in any call to fontkit, long after the file was opened. */
export function readingFont<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new Unprintable('font', 'The font is damaged, or is no TTF or OTF file with outlines.');
  }
}

function isEmbeddable(face: Face, fileLength: number): boolean {
  const { tables } = (face as Face & { directory: TableDirectory }).directory;
  const whole = Object.values(tables).every((table) => table.offset + table.length <= fileLength);
  return whole && ('glyf' in tables || 'CFF ' in tables);
}

interface TableDirectory {
  readonly tables: Record<string, { readonly offset: number; readonly length: number }>;
}
