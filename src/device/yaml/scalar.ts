import type { Scalar } from 'yaml';
import type { Complaint } from '../findings.js';
import { findForbidden, normalised } from '../text/characters.js';
import type { TextNode } from './node.js';

const NULL = /^(?:~|null|Null|NULL)$/;
const TOUCHING_COMMENT = /^[ \t]*#([^\s#]\S*)/;
const LOOK_AHEAD = 80;

export function textNode(scalar: Scalar.Parsed, source: string): TextNode | Complaint {
  const [offset, end] = scalar.range;
  const isPlain = scalar.type === 'PLAIN';
  const isNull = isPlain && !scalar.tag && NULL.test(scalar.source);
  // Escapes can bring back what was taken out of the file as a whole.
  const value = scalar.type === 'QUOTE_DOUBLE' ? normalised(scalar.source) : scalar.source;
  const forbidden = findForbidden(value);
  if (forbidden) return forbidden.complaint;
  const comment = isPlain ? TOUCHING_COMMENT.exec(source.slice(end, end + LOOK_AHEAD)) : null;
  return {
    kind: 'text',
    offset,
    text: isNull ? '' : value.replaceAll('\t', ' ').normalize('NFC').trim(),
    cutOff: comment?.[1] ?? null,
  };
}
