// The one door through which this folder sees the rest of the program.
export type * from '../report/tree.js';
