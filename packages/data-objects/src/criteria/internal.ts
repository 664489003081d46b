// The keys of the internal members of criteria, beside those that all members have.

export * from '../members/internal.js';

export const markApplied = Symbol('markApplied');
export const properties = Symbol('properties');
export const state = Symbol('state');
export const connect = Symbol('connect');
