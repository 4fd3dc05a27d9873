interface Written {
  readonly offset: number;
}

export interface TextNode extends Written {
  readonly kind: 'text';
  /** Empty for an empty value and for YAML's null. */
  readonly text: string;
  /** What follows a `#` that ended the value and touches the next word. */
  readonly cutOff: string | null;
}

interface ListNode extends Written {
  readonly kind: 'list';
  readonly items: readonly Node[];
}

export interface Entry extends Written {
  readonly key: string;
  /** Its key is an unquoted `<<`. */
  readonly isMerge: boolean;
  readonly value: Node;
}

export interface MapNode extends Written {
  readonly kind: 'map';
  readonly entries: readonly Entry[];
}

/** Stands in for a value whose error has been reported. */
interface FaultNode extends Written {
  readonly kind: 'fault';
}

/** A file's YAML as plain data. An alias is the very node that its anchor marks. */
export type Node = TextNode | ListNode | MapNode | FaultNode;

export function isEmpty(node: Node): boolean {
  return node.kind === 'text' && node.text === '';
}
