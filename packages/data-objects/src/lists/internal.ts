// The keys of the internal members of lists, beside those that all members have.

export * from '../members/internal.js';

export const rowStore = Symbol('rowStore');
export const rowObjects = Symbol('rowObjects');
export const rowFormulas = Symbol('rowFormulas');
export const hasRowRules = Symbol('hasRowRules');
export const rowsDiffer = Symbol('rowsDiffer');
export const createRowObject = Symbol('createRowObject');
export const slotOfRow = Symbol('slotOfRow');
export const writeRow = Symbol('writeRow');
export const serverTotal = Symbol('serverTotal');
export const sortedByServer = Symbol('sortedByServer');
export const arrangeRows = Symbol('arrangeRows');
export const takeArrangement = Symbol('takeArrangement');
export const sortLevel = Symbol('sortLevel');
