import type { YAMLError } from 'yaml';
import type { Complaint, Findings } from '../findings.js';
import { MOST_DIAGNOSTICS } from '../limits.js';

const LONGEST_LINE = 1000;
const USE_QUOTES = "Put the whole value in single quotes, as in name: 'Gateway: model 2'.";

interface Trap extends Complaint {
  /** Tried on the line of the library's error; its first group, if any, ends at the cause. */
  readonly line: RegExp;
  readonly libraryCode?: RegExp;
}

/** What YAML's own errors mean to someone who did not set out to learn it. The first fit wins. */
const TRAPS: readonly Trap[] = [
  {
    line: /^( *)\t/,
    code: 'tab',
    message: 'This line is indented with a tab, which YAML does not allow.',
    hint: 'Indent with spaces, two for each level.',
  },
  {
    line: /^(?:<{7}|={7}|>{7})/,
    code: 'merge-conflict',
    message: 'This is the marker of a merge conflict.',
    hint: 'Keep one of the two versions and delete the markers.',
  },
  {
    line: /^( *[^\s#:'"][^#:]* )#\S[^:]*:/,
    code: 'cut-by-hash',
    message: 'In YAML a # after a space begins a comment, which cuts this name short.',
    hint: "Put the name in quotes, as in 'Antenna #2':",
  },
  {
    line: /^([^:#]*)：/,
    code: 'colon',
    message: 'This is a full-width colon, which YAML takes for part of a word.',
    hint: 'Type a plain colon and a space.',
  },
  {
    line: /^( *[^\s:#'"{[][^:#]*):(?!.*:(?: |$))\S/,
    code: 'colon',
    message: 'The colon after this key needs a space after it.',
    hint: 'Write the key, a colon, a space and the value, as in power: 20 dBm.',
  },
  {
    line: /^([^#]*"[^"]*?)\\/,
    libraryCode: /BAD_DQ_ESCAPE/,
    code: 'backslash',
    message: 'Inside double quotes, YAML takes a backslash for the start of an escape.',
    hint: 'Use single quotes, or write a path with forward slashes.',
  },
  {
    line: /^([^:#]*: +)-(?: |$)/,
    code: 'dash',
    message: 'A dash that stands alone begins a list item in YAML.',
    hint: 'Write a minus against its number, as in -3 dBi. For no value, leave the key empty.',
  },
  {
    line: /^([^:#]*: +[^\s'"{[#&][^#]*?):(?: |$)/,
    libraryCode: /BLOCK_AS_IMPLICIT_KEY/,
    code: 'colon',
    message: 'This value holds a colon, which YAML takes for the end of another key.',
    hint: `${USE_QUOTES} A second key goes on its own line.`,
  },
  {
    line: /^([^:#]*: +)(?:[@`%,*&!?]|[>|] *[^\s#+-]|\[[^\]]*\] *[^\s#,}\]]|"[^"]*" *[^\s#,}\]])/,
    code: 'special-character',
    message: 'This value begins with a character that has a meaning of its own in YAML.',
    hint: USE_QUOTES,
  },
];

function inGeneral({ code, message }: YAMLError): Complaint {
  if (/closing|end with a/.test(message)) {
    return {
      code: 'unclosed',
      message: 'A quote or a bracket that was opened here, or above, is not closed.',
      hint: 'Close it. Where it runs over several lines, indent them further than its key.',
    };
  }
  if (/INDENT|IMPLICIT_KEY/.test(code) || /Implicit map keys/.test(message)) {
    return {
      code: 'indentation',
      message: 'This line or the next is out of line with its neighbours, or lacks its colon.',
      hint: 'Start the keys of one level in the same column, each as key: value.',
    };
  }
  return {
    code: 'syntax',
    message: `This is not valid YAML (${message.slice(0, 100)}).`,
    hint: 'Check the commas, brackets and indentation. Text that holds : # , [ or { needs quotes.',
  };
}

function trapAt(error: YAMLError, text: string, offset: number): [number, Complaint] | undefined {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const [line = ''] = text.slice(start, start + LONGEST_LINE).split('\n', 1);
  for (const trap of TRAPS) {
    const match = (trap.libraryCode?.test(error.code) ?? true) ? trap.line.exec(line) : null;
    if (match) return [start + (match[1]?.length ?? 0), trap];
  }
  return undefined;
}

/** After the first error the library has lost its way, so only those with a plain cause count. */
export function explainSyntax(errors: YAMLError[], text: string, findings: Findings): void {
  const first = errors.toSorted((a, b) => a.pos[0] - b.pos[0]).slice(0, MOST_DIAGNOSTICS * 10);
  for (const [index, error] of first.entries()) {
    const trap = trapAt(error, text, error.pos[0]);
    if (trap) findings.error(...trap);
    else if (index === 0) findings.error(error.pos[0], inGeneral(error));
  }
}
