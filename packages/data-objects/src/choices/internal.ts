// The keys of the internal members of choices, beside those that all members have.

export * from '../members/internal.js';

export const choiceSource = Symbol('choiceSource');
export const createSource = Symbol('createSource');
export const fieldFor = Symbol('fieldFor');
export const rowText = Symbol('rowText');
