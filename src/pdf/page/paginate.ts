import { Keep, type Strip, scaled } from './strip.js';

interface Placed {
  readonly strip: Strip;
  /** Of its top, from the top of the text area. */
  readonly y: number;
}

/** Deals strips out to as many pages as they need. None is empty. */
export function paginate(all: readonly Strip[], height: number): Placed[][] {
  // What cannot be split and is taller than a page can still be made smaller.
  const strips = all.map((strip) =>
    scaled(strip, (height - (strip.resume?.height ?? 0)) / strip.height),
  );
  const pages: Placed[][] = [];
  for (let start = 0; start < strips.length; ) {
    const end = bestBreak(strips, start, height);
    pages.push(place(strips.slice(start, end)));
    start = end;
  }
  return pages;
}

/** The last break that parts the weakest bond, unless what it moves on would not fit there either. */
function bestBreak(strips: readonly Strip[], start: number, height: number): number {
  const full = overflow(strips, start, height);
  if (full === strips.length) return full;
  for (const allowed of [Keep.no, Keep.ifItFits]) {
    const mayBreak = (index: number): boolean =>
      index === strips.length || (strips[index - 1]?.keep ?? Keep.no) <= allowed;
    let end = full;
    while (end > start && !mayBreak(end)) end--;
    if (end === start) continue;
    for (let next = overflow(strips, end, height); next > end; next--) {
      if (mayBreak(next)) return end;
    }
  }
  return full;
}

/** The first strip that does not fit on a page that begins at `start`. */
function overflow(strips: readonly Strip[], start: number, height: number): number {
  let y = (strips[start]?.resume?.height ?? 0) + (strips[start]?.height ?? 0);
  for (let index = start + 1; ; index++) {
    const strip = strips[index];
    if (!strip) return index;
    y += (strip.before ?? 0) + strip.height;
    if (y > height) return index;
  }
}

function place(strips: readonly Strip[]): Placed[] {
  const resume = strips[0]?.resume;
  const page: Placed[] = resume ? [{ strip: resume, y: 0 }] : [];
  let y = resume?.height ?? 0;
  strips.forEach((strip, index) => {
    if (index > 0) y += strip.before ?? 0;
    page.push({ strip, y });
    y += strip.height;
  });
  return page;
}
