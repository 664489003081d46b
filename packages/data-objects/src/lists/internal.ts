// The keys of the internal members of lists, beside those that all members have.

export * from '../members/internal.js';

export const parts = Symbol('parts');
export const keepThrough = Symbol('keepThrough');
