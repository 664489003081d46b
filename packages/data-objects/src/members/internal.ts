// The keys of the members that this package's classes share with each other, and that applications must not see.
//
// Applications subclass these classes. A member with a plain name could be replaced by accident, by a method that
// happens to have the same name; one that is keyed by a symbol cannot. Each is documented where it is declared, with
// the tag that leaves it out of the published types. What only one class needs is `#private` and has no key here.
//
//   import * as internal from './internal.js';
//   property[internal.restore](value);

// Every member
export const node = Symbol('node');
export const initializeTree = Symbol('initializeTree');
export const pathFrom = Symbol('pathFrom');
export const onSettingsChanged = Symbol('onSettingsChanged');
export const addEffect = Symbol('addEffect');
export const addDerived = Symbol('addDerived');
export const followOption = Symbol('followOption');
export const attachedMembers = Symbol('attachedMembers');
export const trackTopic = Symbol('trackTopic');
export const touchTopic = Symbol('touchTopic');
export const announceChange = Symbol('announceChange');
export const changeFeed = Symbol('changeFeed');

// The options of a member
export const isHeader = Symbol('isHeader');
export const partsRequired = Symbol('partsRequired');
export const standalone = Symbol('standalone');
export const computed = Symbol('computed');

// Members that hold data
export const flags = Symbol('flags');
export const checks = Symbol('checks');
export const rebase = Symbol('rebase');
export const isNewRecord = Symbol('isNewRecord');
export const declaredName = Symbol('declaredName');
export const nameOf = Symbol('nameOf');
export const dataParts = Symbol('dataParts');
export const holdPending = Symbol('holdPending');
export const hasFlag = Symbol('hasFlag');
export const setFlag = Symbol('setFlag');
export const addMessages = Symbol('addMessages');
export const revealProblems = Symbol('revealProblems');
export const builtInProblems = Symbol('builtInProblems');
export const recheck = Symbol('recheck');
export const attachRule = Symbol('attachRule');
export const setRevealed = Symbol('setRevealed');
export const setReported = Symbol('setReported');
export const clearMessages = Symbol('clearMessages');
export const ownsReportedErrors = Symbol('ownsReportedErrors');

// Fields
export const isComputed = Symbol('isComputed');
export const unparsedText = Symbol('unparsedText');
export const restore = Symbol('restore');
export const isSameValue = Symbol('isSameValue');
export const describe = Symbol('describe');
export const hasOwnTable = Symbol('hasOwnTable');

// Fields that are lists
export const rowKey = Symbol('rowKey');
export const isCellAt = Symbol('isCellAt');
export const isSameRow = Symbol('isSameRow');
export const asVersionOf = Symbol('asVersionOf');
export const putBack = Symbol('putBack');
export const rowsWithEditor = Symbol('rowsWithEditor');

// Properties
export const ordering = Symbol('ordering');
export const sortKey = Symbol('sortKey');
export const typedPlaces = Symbol('typedPlaces');
export const readValue = Symbol('readValue');
export const itemSeparators = Symbol('itemSeparators');
export const afterWrite = Symbol('afterWrite');
export const problemOf = Symbol('problemOf');
export const convert = Symbol('convert');
export const formatWith = Symbol('formatWith');
export const editTextFor = Symbol('editTextFor');
export const round = Symbol('round');
export const itemsOf = Symbol('itemsOf');

// Objects
export const madeMember = Symbol('madeMember');
export const declaredActions = Symbol('declaredActions');
export const keptConflicts = Symbol('keptConflicts');
