import { figureStrips } from '../charts/figure.js';
import type { Logo } from '../logo/logo.js';
import { bound, heightOf, Keep, type Measure, type Strip, startingWith } from '../page/strip.js';
import { plainText } from '../text/words.js';
import type { Block } from '../tree.js';
import { boxStrips } from './box.js';
import { contentsStrips } from './contents.js';
import { logoStrips, signatureStrips, titleStrips } from './cover.js';
import { equationStrips } from './equation.js';
import { headingStrips, listStrips, paragraphStrips } from './prose.js';
import { tableStrips } from './table.js';

type Content = Exclude<Block, { type: 'pageBreak' }>;

interface Measured {
  readonly block: Content;
  readonly strips: readonly Strip[];
}

/** The room that a block wants above and below. Between two blocks the larger wish holds. */
const SPACE: Record<Content['type'], readonly [above: number, below: number]> = {
  logo: [0, 18],
  title: [0, 16],
  heading: [15, 5],
  paragraph: [6, 6],
  list: [5, 6],
  table: [11, 12],
  equation: [7, 8],
  figure: [13, 13],
  box: [11, 11],
  signatures: [18, 12],
  contents: [6, 12],
};

/** The strips of the whole document, parted at its page breaks. */
export function sectionsOf(
  blocks: readonly Block[],
  measure: Measure,
  pageHeight: number,
  logo: Logo | null,
): Strip[][] {
  const sections: Measured[][] = [[]];
  for (const block of blocks) {
    if (block.type === 'pageBreak') sections.push([]);
    else {
      const strips = stripsOf(block, blocks, measure, logo);
      if (strips.length > 0) sections.at(-1)?.push({ block, strips });
    }
  }
  return sections.map((section, index) => {
    const isCover =
      index === 0 && sections.length > 1 && section.some(({ block }) => block.type === 'title');
    return isCover ? cover(section, pageHeight) : joined(section, 0);
  });
}

function stripsOf(
  block: Content,
  all: readonly Block[],
  measure: Measure,
  logo: Logo | null,
): Strip[] {
  switch (block.type) {
    case 'logo':
      return logo ? logoStrips(logo, block.alt) : [];
    case 'title':
      return titleStrips(block, measure);
    case 'heading':
      return headingStrips(block, measure);
    case 'paragraph':
      return paragraphStrips(block, measure, null);
    case 'list':
      return listStrips(block, measure, null);
    case 'table':
      return tableStrips(block, measure);
    case 'equation':
      return equationStrips(block, measure);
    case 'figure':
      return figureStrips(block, measure);
    case 'box':
      return boxStrips(block, measure);
    case 'signatures':
      return signatureStrips(block, measure);
    case 'contents':
      return contentsStrips(all, measure);
  }
}

/** A cover shares its spare room out between its blocks, and above the title. */
function cover(section: readonly Measured[], pageHeight: number): Strip[] {
  const spare = Math.max(0, pageHeight - heightOf(joined(section, 0)) - 1);
  const air = Math.min(30, spare / (section.length + 1));
  const strips = joined(section, air);
  if (section[0]?.block.type === 'logo') return strips;
  return [{ height: 2 * air, marks: [], keep: Keep.always }, ...strips];
}

function joined(section: readonly Measured[], air: number): Strip[] {
  return section.flatMap(({ block, strips }, index) => {
    const previous = section[index - 1]?.block;
    const next = section[index + 1]?.block;
    const before = previous ? gap(previous, block) + air : 0;
    return bound(startingWith(strips, { before }), Keep.no, next ? bond(block, next) : Keep.no);
  });
}

function gap(above: Content, below: Content): number {
  if (above.type === 'heading') return below.type === 'paragraph' ? 4 : 7;
  if (below.type === 'heading' && below.level === 1) return 22;
  if (isNote(below) && (above.type === 'table' || isNote(above))) return 4;
  return Math.max(SPACE[above.type][1], SPACE[below.type][0]);
}

function bond(above: Content, below: Content): Keep {
  if (above.type === 'paragraph') {
    const introduces = below.type === 'equation' || plainText(above.text).endsWith(':');
    if (introduces) return Keep.always;
  }
  const belongs = isNote(below) || below.type === 'signatures';
  return belongs ? Keep.ifItFits : Keep.no;
}

function isNote(block: Content): boolean {
  return block.type === 'paragraph' && block.small === true;
}
