import { defineTexts } from './texts.js';

/** The texts of the kinds of property beyond text and numbers. */
export const kindTexts = /* @__PURE__ */ defineTexts({
  yes: 'Yes',
  no: 'No',
  boolean: '{label} must be yes or no.',
  guid: '{label} must be an identifier such as {example}.',
  json: '{label} is not valid JSON. See line {line}, column {column}.',
  jsonName: '{label} has the same name twice. See line {line}, column {column}.',
  jsonDigits: '{label} has a number with more digits than can be stored. See line {line}, column {column}.',
  date: '{label} must be a date such as {example}.',
  dateTime: '{label} must be a date and time such as {example}.',
  time: '{label} must be a time such as {example}.',
  unfinishedDay: '{label} is incomplete, or is not in the calendar.',
  unfinishedTime: '{label} is incomplete. Fill in each of its parts.',
  year: '{label} must have a year of four digits.',
  skippedTime: '{label} falls in the hour that is skipped when the clocks go forward.',
  earliest: '{label} must not be before {min}.',
  latest: '{label} must not be after {max}.',
});
