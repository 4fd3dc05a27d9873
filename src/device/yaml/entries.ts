import { type Findings, quoted } from '../findings.js';
import type { Entry, MapNode, Node } from './node.js';

type Identify = (key: string) => string;

function duplicate(entry: Entry, first: Entry, findings: Findings): void {
  const spelling = entry.key === first.key ? '' : `, once as ${quoted(first.key)}`;
  findings.error(entry.offset, {
    code: 'duplicate-key',
    message: `${quoted(entry.key)} is given twice${spelling}.`,
    hint: entry.isMerge
      ? 'Merge several anchors with one key, as in <<: [*first, *second].'
      : 'Keep one of them, or give each its own name. If they belong apart, check the indentation.',
  });
}

function mergedMaps(entry: Entry, findings: Findings): MapNode[] {
  const nodes: readonly Node[] = entry.value.kind === 'list' ? entry.value.items : [entry.value];
  if (nodes.some(({ kind }) => kind === 'text' || kind === 'list')) {
    findings.error(entry.offset, {
      code: 'merge',
      message: '<< merges in a group of keys, and this is not one.',
      hint: 'Mark a group with &name above, and merge it with <<: *name.',
    });
  }
  return nodes.filter((node) => node.kind === 'map');
}

/**
 * A map's entries in file order, by the identity of their keys, with merges written out. As YAML
 * has it, the map's own keys win over merged ones, and an earlier merge over a later.
 */
export function entriesOf(
  map: MapNode,
  identify: Identify,
  findings: Findings,
): Map<string, Entry> {
  const own = new Map<string, Entry>();
  for (const entry of map.entries) {
    const identity = identify(entry.key);
    const first = own.get(identity);
    if (first) duplicate(entry, first, findings);
    else own.set(identity, entry);
  }
  if (!own.get('<<')?.isMerge) return own;

  const all = new Map<string, Entry>();
  for (const [identity, entry] of own) {
    if (!entry.isMerge) all.set(identity, entry);
    for (const merged of entry.isMerge ? mergedMaps(entry, findings) : []) {
      for (const [inherited, value] of entriesOf(merged, identify, findings)) {
        if (!all.has(inherited)) all.set(inherited, value);
      }
    }
  }
  return all;
}
