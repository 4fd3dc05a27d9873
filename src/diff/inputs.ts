import type { Antenna, Device, GainEntry, Radio } from '../device/device.js';
import type { Origins, Path } from '../device/diagnostic.js';
import { comparable } from '../units/compare.js';
import type { DeviceDiff, InputChange } from './changes.js';
import {
  antennaFacts,
  deviceFacts,
  type Fact,
  type Facts,
  gainFact,
  modeFacts,
  radioFacts,
} from './facts.js';
import type { Matching } from './matching.js';
import { type Pairing, pairUp } from './pairing.js';

export interface Side {
  readonly device: Device;
  readonly origins: Origins;
}

type Named = { readonly name: string };

function sideOf(fact: Fact | undefined, origins: Origins): InputChange['old'] {
  if (!fact || fact.meaning === null) return null;
  const typed = origins.typed(fact.path);
  const at = typed === null ? fact.within : fact.path;
  return { value: typed ?? fact.shown, line: at ? origins.locate(at).line : null };
}

function entryFact({ name }: Antenna, entry: GainEntry): Fact {
  const path = ['antennas', name, 'gain', ...(entry.name === null ? [] : [entry.name])];
  return gainFact(path, entry.chains_dBi);
}

class Ledger {
  readonly inputs: InputChange[] = [];
  readonly wording: InputChange[] = [];

  constructor(
    private readonly old: Origins,
    private readonly current: Origins,
  ) {}

  fact(was: Fact | undefined, is: Fact | undefined): void {
    if (comparable(was?.meaning) === comparable(is?.meaning)) return;
    const sides = { old: sideOf(was, this.old), new: sideOf(is, this.current) };
    const { path = [], isWording } =
      (was && was.path.length > (is?.path.length ?? 0) ? was : is) ?? {};
    const kind = sides.old ? (sides.new ? 'changed' : 'removed') : 'added';
    (isWording ? this.wording : this.inputs).push({ kind, path: path.map(String), ...sides });
  }

  facts(was: Facts, is: Facts): void {
    for (const key of Object.keys({ ...is, ...was })) this.fact(was[key], is[key]);
  }

  /** Lists the parts that came, went or were renamed. A rename is no change in risk. */
  names({ pairs, added, removed }: Pairing<Named>, oldPath: Path, path: Path = oldPath): void {
    const side = (origins: Origins, parent: Path, { name }: Named): InputChange['old'] => ({
      value: name,
      line: origins.locate([...parent, name]).line,
    });
    const entry = (kind: InputChange['kind'], was?: Named, is?: Named): InputChange => ({
      kind,
      path: [...path.map(String), (is ?? was)?.name ?? ''],
      old: was ? side(this.old, oldPath, was) : null,
      new: is ? side(this.current, path, is) : null,
    });
    for (const part of removed) this.inputs.push(entry('removed', part));
    for (const part of added) this.inputs.push(entry('added', undefined, part));
    for (const [was, is] of pairs) {
      if (was.name !== is.name) this.wording.push(entry('renamed', was, is));
    }
  }

  /** One gain for all bands is set against each entry of a table that replaces it, and back. */
  gains(was: Antenna, is: Antenna): void {
    const [oldFlat, flat] = [was, is].map(({ gains }) => gains.find(({ range }) => !range));
    const { pairs, added, removed } = pairUp(
      was.gains,
      is.gains,
      ({ name }) => name,
      ({ range, chains_dBi }) => [range, chains_dBi],
      ({ range }) => range,
    );
    const compare = (old: GainEntry | undefined, entry: GainEntry | undefined): void =>
      this.fact(old && entryFact(was, old), entry && entryFact(is, entry));
    for (const [old, entry] of pairs) compare(old, entry);
    for (const old of removed) if (old !== oldFlat) compare(old, flat);
    for (const entry of added) if (entry !== flat) compare(oldFlat, entry);
  }
}

function same(name: string): string {
  return name;
}

function modesPath({ name }: Radio): Path {
  return ['radios', name, 'modes'];
}

export function inputChanges(
  old: Side,
  current: Side,
  { antennas, radios, modes, antennaName, radioName }: Matching,
): Pick<DeviceDiff, 'inputs' | 'wording'> {
  const ledger = new Ledger(old.origins, current.origins);
  ledger.facts(deviceFacts(old.device, radioName), deviceFacts(current.device, same));
  ledger.names(antennas, ['antennas']);
  for (const [was, is] of antennas.pairs) {
    ledger.gains(was, is);
    ledger.facts(antennaFacts(was), antennaFacts(is));
  }
  ledger.names(radios, ['radios']);
  for (const [was, is] of radios.pairs) {
    ledger.facts(radioFacts(was, antennaName), radioFacts(is, same));
    const pairing = modes.get(is) ?? pairUp([], []);
    ledger.names(pairing, modesPath(was), modesPath(is));
    for (const [before, after] of pairing.pairs) {
      ledger.facts(modeFacts(was, before), modeFacts(is, after));
    }
  }
  return { inputs: ledger.inputs, wording: ledger.wording };
}
