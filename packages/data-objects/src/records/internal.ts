// The keys of the internal members of data objects, beside those that every member has.
export * from '../members/internal.js';

export const storedRecord = Symbol('storedRecord');
export const startNew = Symbol('startNew');
export const takeRow = Symbol('takeRow');
export const attached = Symbol('attached');
