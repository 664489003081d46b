import type { Child, CriteriaObject, DataObject, FormObject, ListObject } from '../../model/data-objects.js';
import { cyclesOf } from '../../model/graph.js';
import type { OperationReference } from '../../model/services.js';
import type { Scope } from '../modules/scope.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { call, codeEntries, entry, literalEntries, object, options } from '../syntax/expressions.js';
import { withConditions } from './parts.js';
import { mappingOf, propertyOf } from './property.js';

const factories = { object: 'dataObject', list: 'dataList', criteria: 'dataCriteria' } as const;

/** For each data object that contains itself, those that it does so through. */
export function objectCycles(objects: readonly DataObject[]): Map<string, ReadonlySet<string>> {
  const contents = new Map(
    objects.map((declared) => [
      declared.name,
      [
        ...declared.members.flatMap((member) => (member.kind === 'child' ? member.object : [])),
        ...(declared.kind === 'list' && declared.row !== undefined ? [declared.row] : []),
      ],
    ]),
  );
  return cyclesOf(contents.keys(), (name) => contents.get(name) ?? []);
}

/** Gives a list columns of its own where its row contains it: their two files could not both load first. */
export function breakRowCycles(objects: readonly DataObject[]): DataObject[] {
  const cycles = objectCycles(objects);
  const membersOf = new Map(objects.map(({ name, members }) => [name, members]));
  return objects.map((declared) =>
    declared.kind === 'list' && declared.row !== undefined && cycles.has(declared.name)
      ? { ...declared, row: undefined, members: membersOf.get(declared.row) ?? [] }
      : declared,
  );
}

/** @param cycle The objects through which it contains itself. */
export function declareDataObject(declared: DataObject, name: string, scope: Scope, cycle?: ReadonlySet<string>): Code {
  const members = declared.members.map((member) => {
    const definition =
      member.kind === 'child'
        ? withConditions(childOf(member, scope, cycle?.has(member.object)), member.conditions, scope)
        : propertyOf(member, scope);
    return documented({ doc: member.doc, deprecated: member.deprecated }, entry(member.name, definition));
  });
  const row = declared.kind === 'list' ? declared.row : undefined;
  const base = call(
    scope.library(factories[declared.kind]),
    row === undefined ? object(members, { tall: true }) : scope.useObject(row),
    object([...literalEntries({ name: declared.name, label: declared.label }), ...settingsOf(declared, scope)]),
  );
  return documented(declared, sequence(`export class ${name} extends `, base, ' {}'));
}

function childOf(child: Child, scope: Scope, isRecursive = false): Code {
  const { object: target, label, optional, editable, visible, arguments: sources } = child;
  const onDemand = (): string => {
    const name = scope.useObject(target);
    return `(): ${scope.library('ClassOf')}<${name}> => ${name}`;
  };
  const settings = literalEntries({
    label,
    optional: (optional && !isRecursive) || undefined,
    editable: editable === false ? editable : undefined,
    visible: visible === false ? visible : undefined,
    arguments: sources,
    ...mappingOf(child),
  });
  return call(scope.library('child'), isRecursive ? scope.later(onDemand) : scope.useObject(target), options(settings));
}

function settingsOf(declared: DataObject, scope: Scope): Code[] {
  if (declared.kind === 'criteria') return criteriaSettings(declared);
  return declared.kind === 'list' ? listSettings(declared, scope) : formSettings(declared, scope);
}

function callEntries(calls: Record<string, OperationReference | undefined>, scope: Scope): Code[] {
  return Object.entries(calls).flatMap(([name, called]) => (called ? [entry(name, scope.useOperation(called))] : []));
}

function formSettings(form: FormObject, scope: Scope): Code[] {
  const { read, create, update, patch, envelopes, saveWith, readAgain, version, layout } = form;
  return [
    ...callEntries({ read, create, update, patch, delete: form.delete }, scope),
    ...literalEntries({ arguments: form.arguments, envelopes, saveWith, readAgain, version, layout }),
  ];
}

function listSettings({ criteria, read, paging, pageSize, columns }: ListObject, scope: Scope): Code[] {
  return [
    ...codeEntries({ criteria: criteria === undefined ? undefined : scope.useObject(criteria) }),
    ...callEntries({ read }, scope),
    ...literalEntries({ paging: paging === 'client' ? undefined : paging, pageSize, columns }),
  ];
}

function criteriaSettings({ members, operators, quickSearch }: CriteriaObject): Code[] {
  const fields = members.flatMap((member) => {
    const settings = member.kind === 'child' ? undefined : options(literalEntries(member.criterion ?? {}));
    return settings ? [entry(member.name, settings)] : [];
  });
  return [
    ...literalEntries({ operators: operators === false ? operators : undefined, quickSearch }),
    ...codeEntries({ fields: options(fields) }),
  ];
}
