export { choice } from './choices/choice.js';
export type {
  CascadeOptions,
  ChoiceOptions,
  Followed,
  ParameterSources,
  SuggestOptions,
} from './choices/choice-options.js';
export { ChoiceProperty } from './choices/choice-property.js';
export { type ReferenceOptions, reference } from './choices/references/reference.js';
export { referenceField } from './choices/references/reference-field.js';
export type { RecordPlace } from './choices/references/reference-property.js';
export { type RemoteSearch, type RemoteSearchOptions, remoteSearch } from './choices/remote-search.js';
export { Action, type ActionOptions, action } from './composites/action.js';
export { type ChildOptions, type ClassOf, child } from './composites/child.js';
export type { Definitions, LoadValues, MemberAt, ValuesOf } from './composites/paths.js';
export type { Conflict, ConflictSide } from './conflicts/conflict.js';
export type { CriteriaParams } from './criteria/criteria-params.js';
export type { CriterionField } from './criteria/criterion-field.js';
export { type CriteriaClass, type CriteriaOptions, DataCriteria, dataCriteria } from './criteria/data-criteria.js';
export type { OperatorProperty } from './criteria/operator-property.js';
export type { CriterionOptions, Operator, OperatorOption } from './criteria/operators.js';
export type { CriterionSummary } from './criteria/summary.js';
export type { DraftStore } from './drafts/draft-shelf.js';
export { type DraftOptions, keepDrafts } from './drafts/drafts.js';
export { type HistoryOptions, keepHistory } from './history/history.js';
export type { CsvOptions } from './lists/arranging/csv.js';
export type { RowFilter } from './lists/arranging/filtering.js';
export type { RowSelection } from './lists/arranging/selection.js';
export { DataList, dataList, type ListClass } from './lists/data-list.js';
export type { ListCell } from './lists/editing/cells.js';
export type { ListOptions, PagingMode, SelectionMode } from './lists/list-options.js';
export type { QuickSearch } from './lists/quick-search.js';
export type { ListStatus } from './lists/reading/latest-read.js';
export type { RowOf, RowValues } from './lists/row-collection.js';
export type { Column } from './lists/rows/column.js';
export type { Change, Origin } from './members/changes.js';
export { type Context, type ContextOptions, createContext } from './members/context.js';
export { DataMember } from './members/data-member.js';
export { type Definition, Member, type MemberOptions } from './members/member.js';
export type { AccessLevel, Setting } from './members/settings.js';
export type { WireOptions } from './members/wire-options.js';
export type { DraftOffer, Drafts, EditHistory } from './objects/add-ons.js';
export {
  DataObject,
  dataObject,
  type ObjectClass,
  type ObjectOptions,
  type ReadOptions,
} from './objects/data-object.js';
export type { Layout, LayoutGroup } from './objects/layout.js';
export { loadParams, toParams } from './objects/params.js';
export { recordName } from './objects/record-name.js';
export type { PreferenceStore } from './preferences/preference-file.js';
export type { ColumnPreferences, NamedSearch } from './preferences/preference-format.js';
export { keepPreferences, type ListPreferences, type PreferenceOptions } from './preferences/preferences.js';
export { type BigIntegerOptions, bigInteger } from './properties/big-integer.js';
export { boolean } from './properties/boolean.js';
export { type DecimalTextOptions, type DecimalTextProperty, decimalText } from './properties/decimal-text.js';
export {
  type ComputeOptions,
  defineProperty,
  type PropertyDefinition,
  type PropertyOptions,
  Unparsed,
} from './properties/definition.js';
export { type FileOptions, file } from './properties/file.js';
export { guid } from './properties/guid.js';
export { json } from './properties/json.js';
export { decimal, integer, money, type NumberOptions, NumberProperty, percent } from './properties/number.js';
export { Property } from './properties/property.js';
export { date, dateTime, type TemporalOptions, TemporalProperty, time } from './properties/temporal.js';
export { type TextOptions, TextProperty, text } from './properties/text.js';
export { batch } from './reactive/graph.js';
export { CycleError } from './reactive/scheduler.js';
export { type Tracker, tracker, watch } from './reactive/watch.js';
export type { EnvelopePaths, RecordOptions } from './records/record-options.js';
export { type Condition, type ConditionalOptions, conditional } from './structures/conditional.js';
export { type EntriesOptions, type EntriesProperty, type Entry, listOf, mapOf } from './structures/entries.js';
export { type ObjectOfOptions, type ObjectOfProperty, objectOf } from './structures/object-of.js';
export { type OneOfOptions, type OneOfProperty, oneOf, type Variant } from './structures/one-of.js';
export type { StructuredProperty } from './structures/structured-property.js';
export {
  defineTexts,
  type Text,
  type TextCatalog,
  type TextParameters,
  type Texts,
  type Translation,
  translate,
} from './texts/texts.js';
export type { Problem, ValidationMessage } from './validation/problem.js';
export type { StandardSchema, Validator, ValidatorOptions, Verdict } from './validation/validator.js';
export { DetailsView, type DetailsViewOptions, detailsView } from './views/details-view.js';
export { Link } from './views/link.js';
export type { MenuEntry, MenuItem } from './views/menu.js';
export { Navigation, type NavigationOptions, type NavigationStatus } from './views/navigation.js';
export type { OperationAction, OperationPrompt, OperationResult } from './views/operation-action.js';
export { can, currentUser } from './views/policies.js';
export { SearchView, type SearchViewOptions, searchView } from './views/search-view.js';
export type { Sublist } from './views/sublist.js';
export { type OpenQuestion, View, type ViewEvent, type ViewNotice, type ViewStatus } from './views/view.js';
export type {
  LinkOptions,
  OperationOptions,
  ParameterOptions,
  Question,
  SublistOptions,
  ViewClass,
  ViewContext,
  ViewContextOptions,
  ViewMenuEntry,
  ViewMode,
  ViewOptions,
  ViewValues,
} from './views/view-options.js';
