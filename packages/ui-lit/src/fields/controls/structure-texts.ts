import { defineTexts } from '@mortise/data-objects';

/** The texts of the editors of unions, maps and JSON. */
export const structureTexts = /* @__PURE__ */ defineTexts({
  'editor.add': 'Add',
  'editor.addTo': 'Add to {label}',
  'editor.none': 'None',
  'editor.type': 'Type of {label}',
});
