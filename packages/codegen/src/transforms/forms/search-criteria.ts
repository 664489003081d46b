import { type CriteriaObject, isOpaque, type ListObject, type Property } from '../../model/data-objects.js';
import { bareName, type Comparison, comparedFields, comparisonsBy, shapingArguments } from '../../model/searches.js';
import type { Argument, Operation } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Slot } from '../../model/types.js';
import { folded, wordsIn } from '../../model/words.js';
import type { FormContext } from './context.js';
import { pinnedRules, quickSearchRules } from './criteria-rules.js';
import { propertyOf, withoutRules } from './properties.js';

/** Arguments that shape a reply, or that page or sort in a second way, and so pick no rows. */
const plumbing =
  /^(fields\w*|omit|select|expand|include|embed|populate|format|brief|pretty|callback|apply|cursor|endingbefore|pagebefore|pagination\w+|pagesize|perpage|withcount)$/;

/** The order in which operators are offered. The first that takes a value is the default. */
const operatorOrder = 'CN NCN SW NSW EW NEW IEQ NIEQ RE GE LE BW GT LT EQ NEQ In NIn NL NNL'.split(' ');
const equalities = ['EQ', 'NEQ', 'In', 'NIn', 'NL', 'NNL'];

/** Makes the criteria of a list: its operation's arguments and, if that takes a filter expression, its columns. */
export function searchCriteria(list: ListObject, name: string, context: FormContext): CriteriaObject | undefined {
  const operation = context.operationOf(list.read);
  if (!operation) return undefined;
  const isFiltered = operation.search?.filter === true;

  const stated = argumentCriteria(operation, name.replace(/Criteria\d*$/, ''), context).map((property) =>
    isFiltered ? { criterion: { operators: false as const }, ...property } : property,
  );
  const columns = list.members.flatMap((column): Property[] => {
    if (!isFiltered || column.kind === 'child' || column.multiple || column.visible === false) return [];
    if (stated.some((property) => property.name === column.name)) return [];
    return [{ ...withoutRules(column), key: false, multiline: false, multiple: column.kind === 'choice' }];
  });
  const members = [...stated, ...columns];
  if (members.length === 0) return undefined;

  const facts = { object: name, fields: members.filter(({ visible }) => visible !== false) };
  const quickSearch = context.findings.apply(quickSearchRules, facts, { object: name });
  for (const field of context.findings.apply(pinnedRules, { ...facts, quickSearch }, { object: name }) ?? []) {
    field.criterion = { ...field.criterion, pinned: true };
  }
  members.sort((a, b) => Number(b.name === quickSearch) - Number(a.name === quickSearch));
  return { kind: 'criteria', name, members, operators: isFiltered, quickSearch };
}

/**
 * Gives a property for each argument. One that is plumbing, or that an operator of another stands for, is hidden rather
 * than left out, so that code can still set it.
 */
function argumentCriteria(operation: Operation, owner: string, context: FormContext): Property[] {
  const { search = {} } = operation;
  const slots = slotsOf(operation, context.types);
  const row = context.types.membersOf(context.types.rowOf(operation)) ?? [];
  const prefix = search.criteria === undefined ? '' : `${search.criteria}.`;
  const shaping = shapingArguments(search);

  const properties = new Map<string, Property>();
  for (const slot of slots) {
    const { name, required } = slot;
    const property = propertyOf(slot, owner, context);
    const isPlumbing = !required && plumbing.test(folded(name)) && !row.some((member) => member.name === name);
    // A default is the server's to apply, so an empty field has its effect already.
    const asked = {
      ...property,
      label: labelOf(slot),
      multiline: false,
      required,
      default: required ? property.default : undefined,
    };
    if (isOpaque(property)) continue;
    properties.set(name, isPlumbing || shaping.includes(prefix + name) ? hidden(asked) : asked);
  }
  const open = slots.filter(({ name }) => properties.get(name)?.visible !== false && properties.has(name));
  const added = new Map<string, Property>();
  for (const [field, comparisons] of comparedFields(comparisonsBy(search.operators ?? {}, open), open, row)) {
    const isTaken = !open.some(({ name }) => name === field) && slots.some(({ name }) => name === field);
    const made = isTaken ? undefined : compare(field, comparisons, properties);
    if (made && !properties.has(field)) added.set(comparisons[0]?.slot.name ?? '', made);
  }
  return [...properties.values()].flatMap((property) => [added.get(property.name) ?? [], property].flat());
}

function hidden(property: Property): Property {
  return { ...property, visible: false, required: false, default: undefined, doc: undefined };
}

/** A label is made from the name, which for `filter[name]` would start with "Filter". */
function labelOf({ name, label }: Pick<Slot, 'name' | 'label'>): string | undefined {
  if (label !== undefined || (name !== 'q' && bareName(name) === name)) return label;
  const words = name === 'q' ? 'search' : wordsIn(bareName(name)).join(' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Gives a field the operators that some arguments stand for, and hides those. The field is made if it is no argument. */
function compare(
  name: string,
  comparisons: readonly Comparison[],
  properties: Map<string, Property>,
): Property | undefined {
  const own = properties.get(name);
  const isNullCheck = ({ operator }: Comparison): boolean => operator === 'NL' || operator === 'NNL';
  const argumentOf = ({ slot }: Comparison): Property | undefined => properties.get(slot.name);
  const valued = comparisons.filter((comparison) => !isNullCheck(comparison));
  const typical = valued.find(({ operator }) => equalities.includes(operator)) ?? valued[0];
  const model = own ?? (typical && argumentOf(typical));
  if (!model) return undefined;

  const isUnordered = ['choice', 'boolean', 'guid'].includes(model.kind);
  const usable = comparisons.filter((comparison) => {
    const { kind } = argumentOf(comparison) ?? {};
    if (isNullCheck(comparison)) return kind === 'boolean';
    // `assigned_to` beside `assigned` is a person, and no upper bound.
    if (/^[GL][ET]$/.test(comparison.operator))
      return kind === model.kind && !isUnordered && (kind !== 'text' || !/to|from/i.test(comparison.pattern));
    return kind === model.kind || kind === 'text' || kind === 'choice';
  });
  if (usable.length === 0) return undefined;

  const codes = new Set(usable.map(({ operator }) => operator));
  const multiple = own ? own.multiple : !codes.has('EQ') && valued.every(({ operator }) => /In$/.test(operator));
  if (codes.has('GE') && codes.has('LE')) codes.add('BW');
  if (codes.has('NL') || codes.has('NNL')) codes.add('NL').add('NNL');
  if (own) codes.add('EQ');
  const [equal, unequal] = multiple ? ['In', 'NIn'] : ['EQ', 'NEQ'];
  if (Number(codes.delete('EQ')) + Number(codes.delete('In')) > 0) codes.add(equal);
  if (Number(codes.delete('NEQ')) + Number(codes.delete('NIn')) > 0) codes.add(unequal);
  // A value with no operator goes on meaning what the field's own argument does.
  const first = own || model.kind !== 'text' ? [equal, unequal] : [];
  const operators = [...new Set([...first, ...operatorOrder, ...codes])].filter(
    (code) => codes.has(code) && (!isUnordered || equalities.includes(code)),
  );

  // A check for empty values that takes no flag is of no use, and is hidden too.
  for (const { slot } of [...usable, ...comparisons.filter(isNullCheck)])
    properties.set(slot.name, hidden(properties.get(slot.name) ?? model));
  const made = own ?? { ...model, name, multiple, label: labelOf({ name }), doc: undefined };
  return Object.assign(made, { criterion: { operators } });
}

/**
 * The arguments that get a property. Those of the plainest paging and sorting get none. Those of any other kind get a
 * hidden one, because programs may have used them as criteria, to page or sort by hand.
 */
function slotsOf({ arguments: args, path, search = {} }: Operation, types: TypeIndex): Slot[] {
  const { criteria, paging, sort } = search;
  if (criteria !== undefined) return types.membersOf(args.find(({ name }) => name === criteria)?.type) ?? [];
  const isPlain = (name: string | undefined, pattern: RegExp, kinds: RegExp): name is string => {
    const type = args.find((argument) => argument.name === name)?.type;
    const resolved = type && types.resolve(types.itemOf(type) ?? type);
    const options = resolved?.kind === 'union' ? resolved.options : [resolved];
    return pattern.test(folded(name ?? '')) && options.some((option) => kinds.test(option?.kind ?? ''));
  };
  const pair =
    typeof paging !== 'object'
      ? []
      : 'skip' in paging
        ? [paging.skip, paging.take]
        : 'page' in paging
          ? [paging.page, paging.pageSize]
          : [];
  const omitted = pair.every((name) => isPlain(name, plainPaging, /integer|number/)) ? [...pair] : [];
  if (
    typeof sort === 'object' &&
    !sort.direction &&
    isPlain(sort.argument, sort.argument.startsWith('$') ? /orderby/ : /^(sort|ordering)$/, /string/)
  )
    omitted.push(sort.argument);
  const placeOf = ({ name, in: place }: Argument): string => place ?? (path.includes(`{${name}}`) ? 'path' : 'query');
  return args.filter((argument) => placeOf(argument) === 'query' && !omitted.includes(argument.name));
}

const plainPaging =
  /^(skip|offset|start|startindex|startat|skipcount|pageoffset|page|pagenumber|pagenum|pageno|pageindex|take|top|limit|size|pagesize|perpage|pagelimit|maxresults|maxresultcount|itemsperpage)$/;
