// What a dialect, a server or a runtime package needs to know about contracts. Applications use the main entry.

export { hasAccess } from './access/access.js';
export { userFromClaims } from './access/user.js';
export { beefErrorTypes } from './dialects/beef.js';
export { xomegaMessageTypes, xomegaSeverities } from './dialects/xomega.js';
export type { Payload, QueryPair, Shaping, WireReply } from './operations/dialect.js';
export { fieldPath, splitPath } from './operations/field-path.js';
export { type Parameter, parametersOf } from './operations/placement.js';
export { type AllRows, type AllRowsOptions, readAllRows } from './pages/all-rows.js';
export { type Page, Pages, type PagesOptions } from './pages/pages.js';
export { newIdempotencyKey, takesIdempotencyKey } from './requests/idempotency.js';
export { wholeOf } from './schemas/merge-patch.js';
export { readValue, ShapeError } from './schemas/read-value.js';
export {
  checksOf,
  copiedFrom,
  definitionOf,
  innerOf,
  isRecord,
  itemOf,
  keyLike,
  listedValuesOf,
  memberOf,
  membersOf,
  patternOf,
  unwrap,
  valueAt,
} from './schemas/structure.js';
export { overlay, writeValue } from './schemas/write-value.js';
export { argumentAt, withArguments } from './search/argument-paths.js';
export { compareValues, hasZone, instantOf } from './search/compare.js';
export { readCriteria } from './search/criteria-encoding.js';
export { criterionOfArgument } from './search/operator-arguments.js';
export { type StandardOperator, standardOperator } from './search/operators.js';
export { pagingNames } from './search/paging-arguments.js';
export { readSort, sortLimit, sortsBy } from './search/sort-arguments.js';
export { rowSchemaOf, rowsOf } from './search/wrapped-rows.js';
