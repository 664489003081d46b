import { Property } from '../properties/property.js';
import { TextProperty } from '../properties/text.js';
import type { DataObject } from './data-object.js';

/** The names of the properties that people usually know a record by, the likeliest first. */
const NAMING = [/^(display|full)?_?name$/i, /^(title|subject|label)$/i, /name$/i, /(number|code)$/i];
const LONGEST = 60;

/**
 * Gives a short text by which a user would know a stored record, for a question or a notice. It is the stored value of a
 * visible property called something like `name`, `title` or `number`, or else of the first visible text or key.
 */
export function recordName(object: DataObject): string | undefined {
  const filled = object.members
    .filter((member) => member instanceof Property)
    .filter(({ visible, baseline, options }) => visible && baseline !== null && !options.sensitive);
  const texts = filled.filter((property) => property instanceof TextProperty);
  const named = NAMING.map((pattern) => texts.filter(({ name }) => pattern.test(name))).find(
    ({ length }) => length > 0,
  );
  // A person has a first and a last name.
  const personal = named?.filter(({ name }) => /^(first|given|last|family|sur)_?name$/i.test(name));
  const chosen = personal?.length ? personal : [named?.[0] ?? texts[0] ?? filled.find(({ key }) => key)];
  const letters = [
    ...chosen
      .map((property) => property?.format(property.baseline))
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST).join('')}…` : letters.join('') || undefined;
}
