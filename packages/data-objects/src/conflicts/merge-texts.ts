import { defineTexts } from '../texts/texts.js';

/** The texts of merging. */
export const mergeTexts = /* @__PURE__ */ defineTexts({
  'merge.merged': 'Someone else changed {fields}. Their changes were merged with yours.',
  'merge.review': 'Someone else saved this record first. Check it, then save again.',
  'merge.deleted': 'Someone else deleted this record. Your changes are not saved.',
  'merge.removed': 'Removed',
  'merge.row': '{list}, row {row}',
  'merge.cell': '{list}, row {row}: {column}',
  'merge.rows': ({ count }) => (count === 1 ? '1 row' : `${count} rows`),
});
