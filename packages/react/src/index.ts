'use client';

export { MortiseProvider, type MortiseProviderProps, useMortiseContext } from './context.js';
export type { MortiseElements } from './elements.js';
export type { InputProps } from './input-props.js';
export { type ChoiceOption, type ChoicesState, useChoices } from './use-choices.js';
export { useDataObject } from './use-data-object.js';
export { type FieldState, useField } from './use-field.js';
export { type ListState, type ShownRow, useList } from './use-list.js';
export { useTracked } from './use-tracked.js';
