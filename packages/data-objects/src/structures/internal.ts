// The keys of the internal members of structured properties, beside those that all members have.

export * from '../members/internal.js';

export const fit = Symbol('fit');
export const startValue = Symbol('startValue');
export const showInParts = Symbol('showInParts');
export const activeParts = Symbol('activeParts');
export const parts = Symbol('parts');
