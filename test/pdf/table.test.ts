import { describe, expect, it } from 'vitest';
import { results } from './sample.js';
import { assets, bodyOf, collisions, find, numbered, printed, table, times } from './trees.js';

describe('a table', () => {
  it('repeats its header on every page, and keeps every row', async () => {
    const pdf = await printed([results(1, 150)]);
    expect(pdf.pages.length).toBeGreaterThan(3);
    expect(pdf.pages.filter((page) => !page.text.includes('Frequency'))).toEqual([]);
    expect(pdf.text.match(/LTE band \d+/g)).toEqual(times(150, (i) => `LTE band ${i}`));
    expect(collisions(pdf)).toEqual([]);
  });

  it('lines numbers up on their decimal points', async () => {
    const cells = [
      ['1234', '.5'],
      ['−7', '.125'],
      ['88', ''],
      ['< 0', '.001'],
      ['6', ' mW'],
    ];
    const pdf = await printed([
      table(
        ['Name', 'Value'],
        cells.map((cell) => ['a', cell.join('')]),
      ),
    ]);
    const { face } = assets.regular;
    const points = cells.map(([whole = '', rest]) => {
      const { x, size } = find(pdf, whole + rest);
      const units = face.glyphsForString(whole).reduce((sum, glyph) => sum + glyph.advanceWidth, 0);
      return x + (units * size) / face.unitsPerEm;
    });
    expect(Math.max(...points) - Math.min(...points)).toBeLessThan(0.05);
  });

  it('splits a row that is taller than a page', async () => {
    const [left, right] = [numbered('left', 900), numbered('right', 500)];
    const pdf = await printed([
      table(
        ['One', 'Two'],
        [
          [left.join(' '), right.join(' ')],
          ['next', 'row'],
        ],
      ),
    ]);
    expect(pdf.pages.length).toBeGreaterThan(2);
    expect(pdf.text.match(/left\d+x/g)).toEqual(left);
    expect(pdf.text.match(/right\d+x/g)).toEqual(right);
    expect(collisions(pdf)).toEqual([]);
  });

  it('shrinks its type before it breaks a number', async () => {
    const row = times(10, (i) => `${i}234567.8901`);
    const pdf = await printed([table(numbered('Column', 10), [row])], { paper: 'a4' });
    expect(pdf.text).toContain(row.join(' '));
    expect(find(pdf, '9234567').size).toBeLessThan(9);
    expect(collisions(pdf)).toEqual([]);
  });

  it('wraps a long name rather than the short cells beside it', async () => {
    const name = numbered('Name', 40).join('');
    const pdf = await printed([
      table(['Source', 'Band', 'Result'], [[name, '2.4 GHz', 'Not exempt']]),
    ]);
    const items = bodyOf(pdf.pages[0]).map((item) => item.text);
    expect(items).toEqual(expect.arrayContaining(['2.4 GHz', 'Not exempt']));
    expect(items.join('')).toContain(name);
    expect(collisions(pdf)).toEqual([]);
  });

  it('tags header cells, and empty cells too', async () => {
    const { pages } = await printed([
      table(['A', 'B'], [['', '1']]),
      table(null, [['Model', 'X']]),
    ]);
    const roles = pages[0]?.structure?.children?.[0]?.children?.map((table) =>
      table.children?.map((row) => row.children?.map((cell) => cell.role).join(' ')),
    );
    expect(roles).toEqual([['TH TH', 'TD TD'], ['TH TD']]);
  });
});
