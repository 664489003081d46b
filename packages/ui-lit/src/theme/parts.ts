/** The parts that can be inside a field. A form has many fields, and a browser parses this list for each. */
export const fieldParts = 'button, notice, label, control, description, message, suggestions, chip, badge';

/**
 * The parts of all elements, for `exportparts`. Each has one meaning throughout, and every element passes on those of
 * the elements inside it, so that one `::part()` rule on the outermost reaches them all.
 */
export const parts: string = [
  fieldParts,
  'question',
  'panel, heading, tab, summary, actions, conflicts, draft-offer',
  'column-header, row, cell, column-footer, placeholder, grid-bar, page-range, page, operator',
  'header, title, inline, dialog, menu-link, menu-group',
].join(', ');
