import { deflateSync, inflateSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { renderPdf } from '../../src/pdf/render.js';
import { readStamp, sameContent } from '../../src/pdf/stamp.js';
import { rasterise, readPdf, type Tagged } from './read-pdf.js';
import { sample } from './sample.js';
import { assets, collisions, documentOf, freshAssets, paragraph, printed, times } from './trees.js';

const bytes = Buffer.from(await renderPdf(documentOf(sample), assets));
const pdf = await readPdf(bytes);

/** The file with each packed stream changed. */
function repacked(change: (data: Buffer) => Buffer): Buffer {
  const stream = /\/Length \d+(\n\/Filter \/FlateDecode\n>>\nstream\n)([\s\S]*?)\nendstream/g;
  const file = bytes.toString('latin1').replace(stream, (_, between, packed) => {
    const data = change(inflateSync(Buffer.from(packed, 'latin1')));
    return `/Length ${data.length}${between}${data.toString('latin1')}\nendstream`;
  });
  return Buffer.from(file.replace(/startxref\n\d+/, 'startxref\n1'), 'latin1');
}

function descendants(node: Tagged | null): Tagged[] {
  return node ? [node, ...(node.children ?? []).flatMap(descendants)] : [];
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe('a report', () => {
  const pageOf = (title: string) =>
    pdf.pages.findLastIndex((page) => page.text.includes(title)) + 1;
  const titles = times(5, (i) => [`${i + 1} Evaluation ${i + 1}`, `${i + 1}.1 Working ${i + 1}`]);

  it('is small, and no text in it meets other text', () => {
    expect(pdf.pages.length).toBeGreaterThanOrEqual(7);
    expect(bytes.length).toBeLessThan(75_000);
    expect(collisions(pdf)).toEqual([]);
  });

  it('shows its letters when drawn', async () => {
    const words = await renderPdf(documentOf([paragraph('word '.repeat(900))]), assets);
    expect((await rasterise(words, 1)).ink).toBeGreaterThan(0.03);
  });

  it('lists its headings with their true pages, and links to them', () => {
    const entries = titles.flat().map((title) => `${title} ${pageOf(title)}`);
    expect(pdf.pages[1]?.text).toContain(`Contents\n${entries.join('\n')}\n`);
    expect(pdf.pages[1]?.links).toEqual([
      ...titles.flat().map(pageOf),
      pageOf('Table 10. Results'),
    ]);
  });

  it('has nested bookmarks', () => {
    const bookmark = (title: string, children: unknown[]) => ({
      title,
      page: pageOf(title),
      children,
    });
    expect(pdf.outline).toEqual([
      bookmark('Contents', []),
      ...titles.map(([first = '', second = '']) => bookmark(first, [bookmark(second, [])])),
    ]);
  });

  it('is tagged, all but its margins', () => {
    const nodes = pdf.pages.flatMap((page) => descendants(page.structure));
    const roles = 'H1 H2 P L LI Lbl LBody Table TR TH TD Caption Figure Formula TOC TOCI Link';
    expect(nodes.map((node) => node.role)).toEqual(expect.arrayContaining(roles.split(' ')));
    const figures = nodes.filter((node) => node.role === 'Figure');
    expect(figures.map((node) => node.alt)).toEqual(['A falling curve', 'Stacked bars']);
    const untagged = pdf.pages[1]?.items.filter((item) => item.artifact).map((item) => item.text);
    expect(untagged?.join(' ')).toMatch(/^Running header FCC ID \S+ rfreport 1.2.3 Page 2 of \d$/);
  });

  it('embeds subsets of its fonts, and has nothing that a filing may not', () => {
    const plain = repacked((data) => data).toString('latin1');
    expect(plain.match(/\/FontName \/[A-Z]{6}\+SourceSans3/g)).toHaveLength(3);
    expect(plain.match(/\/FontFile2/g)).toHaveLength(3);
    expect(plain).toMatch(/\/DisplayDocTitle true/);
    expect(plain).toMatch(/\/Marked true/);
    expect(plain).not.toMatch(/Helvetica|\/Encrypt|JavaScript|EmbeddedFile|pdfaid|pdfuaid/);
  });
});

describe('metadata', () => {
  it('holds the title, author, language and date as given', async () => {
    const [title, author] = ['A <b> & (c \\ 天线', '</rdf:li> &amp;'];
    const { info, metadata } = await printed([], { title, author });
    expect(info).toMatchObject({
      Title: title,
      Author: author,
      Language: 'en-US',
      CreationDate: 'D:20260314000000Z',
    });
    expect(metadata).toMatchObject({ 'dc:title': title, 'dc:creator': [author] });
  });

  it('has no date or author if the document has none', async () => {
    const { info, metadata } = await printed([], { date: null, author: null });
    expect(JSON.stringify([info, metadata])).not.toMatch(/date|author|dc:creator/i);
  });

  it('takes the file ID from the fingerprint', async () => {
    const other = await printed([], { stamp: { version: '1.2.3', fingerprint: 'other' } });
    expect((await printed([], { date: null })).id).toBe(pdf.id);
    expect(other.id).not.toBe(pdf.id);
  });

  it('gives back the stamp, which a title cannot forge', async () => {
    const stamp = { version: '1.0.0-<&lt;é', fingerprint: 'abc' };
    const title =
      '<rfreport:version>9</rfreport:version><rfreport:fingerprint>9</rfreport:fingerprint>';
    expect(readStamp(await renderPdf(documentOf([], { stamp, title }), assets))).toEqual(stamp);
    expect(readStamp(Buffer.from('%PDF-1.7'))).toBeNull();
  });
});

describe('the bytes', () => {
  it('depend on neither the clock, the time zone nor earlier documents', async () => {
    const document = documentOf([...sample, paragraph('μ Ω q\u0323\u0307')]);
    const alone = await renderPdf(document, freshAssets());
    vi.useFakeTimers({ toFake: ['Date'], now: 0 });
    vi.stubEnv('TZ', 'Pacific/Kiritimati');
    const used = freshAssets();
    await renderPdf(documentOf([paragraph('µ \u2126 \u00a0 \u2011 x\u0323\u0307')]), used);
    expect(Buffer.compare(await renderPdf(document, used), alone)).toBe(0);
  });

  it('count as the same when zlib packs them differently', () => {
    const other = repacked((data) => deflateSync(data, { level: 1 }));
    expect(other.length).not.toBe(bytes.length);
    expect(sameContent(bytes, other)).toBe(true);
  });

  it('count as different after any change, cut or addition', async () => {
    const of = (words: string) => renderPdf(documentOf([paragraph(words)]), assets);
    expect(sameContent(await of('1 2 12'), await of('1 2 21'))).toBe(false);
    expect(sameContent(bytes, bytes.subarray(0, 9000))).toBe(false);
    expect(sameContent(bytes, Buffer.concat([bytes, Buffer.from('1 0 obj')]))).toBe(false);
  });
});
