import { boolean } from '../properties/boolean.js';
import { json } from '../properties/json.js';
import { decimal } from '../properties/number.js';
import { text } from '../properties/text.js';
import { oneOf } from './one-of.js';
import type { PartDefinition } from './parts.js';
import { structureTexts } from './structure-texts.js';

/** A value of any type, which is typed as JSON only if it is a list or an object. */
export const anyValue: PartDefinition = {
  role: 'property',
  create(parent, name) {
    const labelled = (type: 'text' | 'number' | 'boolean' | 'json'): { label: string } => ({
      label: structureTexts.text(parent.context, `structure.${type}`),
    });
    const variants = {
      anyText: text(labelled('text')),
      anyNumber: decimal(labelled('number')),
      anyBoolean: boolean(labelled('boolean')),
      anyJson: json(labelled('json')),
    };
    return oneOf(variants, { defaultVariant: 'anyText' }).create(parent, name);
  },
};
