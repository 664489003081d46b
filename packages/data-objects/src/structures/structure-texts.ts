import { defineTexts } from '../texts/texts.js';

/** The texts of maps, lists of values and unions. */
export const structureTexts = /* @__PURE__ */ defineTexts({
  'structure.key': '{label}, name {number}',
  'structure.item': '{label}, value {number}',
  'structure.entry': '{label}: {key}',
  'structure.duplicate': '{label} is already in use.',
  'structure.text': 'Text',
  'structure.number': 'Number',
  'structure.boolean': 'Yes or no',
  'structure.json': 'JSON',
});
