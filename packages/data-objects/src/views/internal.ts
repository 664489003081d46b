// The keys of the internal members of views, beside those that all members have.

export * from '../records/internal.js';

export const openWith = Symbol('openWith');
export const takeResult = Symbol('takeResult');
export const end = Symbol('end');
export const childIn = Symbol('childIn');
export const attach = Symbol('attach');
export const setNotice = Symbol('setNotice');
export const unsavedName = Symbol('unsavedName');
export const isDeclared = Symbol('isDeclared');
export const isSpent = Symbol('isSpent');
export const pageOf = Symbol('pageOf');
