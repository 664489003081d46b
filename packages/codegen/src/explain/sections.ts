import { configured, type Finding } from '../diagnostics/findings.js';
import type { DataObject } from '../model/data-objects.js';
import type { Model } from '../model/model.js';
import { type Resource, recordRoles } from '../model/resources.js';
import type { Adjustments } from '../settings/adjustments.js';
import { hostsOf } from '../transforms/views/actions.js';
import { Addresses, restOf } from '../transforms/views/addresses.js';
import type { Inferred } from '../transforms/views/infer-views.js';

/** The findings about one resource, or about what belongs to none. */
export interface Section {
  readonly heading: string;
  /** The names by which a user can ask for it. */
  readonly names: readonly string[];
  readonly findings: Finding[];
}

/** All that is known about a model once its screens have been inferred. */
export interface Analysis {
  readonly model: Model;
  readonly inferred: Inferred;
  readonly settings: Adjustments;
}

const declared = { name: 'declared', when: 'the model says so' };
const givesRows = { name: 'gives-rows', when: "an operation at the resource's path gives a list of structures" };

/** Sorts findings under the resources that they are about. The whole model comes first, and stray operations last. */
export function sectionsOf(findings: readonly Finding[], { model, inferred, settings }: Analysis): Section[] {
  const addresses = new Addresses(model);
  const hosts = hostsOf(inferred.resources, addresses);
  const objects = new Map(model.dataObjects.map((object) => [object.name, object]));
  const lists = new Map(
    model.dataObjects.flatMap((list) => (list.kind === 'list' && list.read ? [[addresses.of(list.read), list]] : [])),
  );
  const whole: Section = { heading: 'The whole model', names: [], findings: [] };
  const rest: Section = { heading: 'Outside any resource', names: [], findings: [] };
  const owners = new Map<string, Section>();
  const own = (section: Section, kind: string, name: string | undefined): boolean =>
    name !== undefined && !owners.has(`${kind} ${name}`) && !!owners.set(`${kind} ${name}`, section);
  const nested: [Section, DataObject][] = [];

  const sections = inferred.resources.map((resource) => {
    const { name, guessedName = name, collections = [] } = resource;
    const reads = collections.map(({ read }) => addresses.of(read));
    const actions = inferred.actions.filter(({ host }) => host === resource);
    const shown = [objects.get(`${name}Object`), ...reads.map((read) => lists.get(read))].filter(
      (object) => object !== undefined,
    );
    const exports = shown.flatMap((object) => [object.name, object.alias ?? []].flat());
    const section: Section = {
      heading: `${name} (${shown.map((object) => object.name).join(', ') || 'no form or list'})`,
      names: [
        name,
        guessedName,
        ...exports,
        ...exports.flatMap((exported) => /^(.+)Object$/.exec(exported)?.[1] ?? []),
      ],
      findings: operationsOf(resource, findings, addresses, settings),
    };
    const calls = [
      ...recordRoles.map((role) => addresses.of(resource[role])),
      ...reads,
      ...actions.map(({ address }) => address),
    ];
    for (const call of calls) own(section, 'operation', call?.title);
    own(section, 'resource', name);
    own(section, 'resource', guessedName);
    for (const object of [...shown, ...actions.flatMap(({ input = '' }) => objects.get(input) ?? [])]) {
      if (own(section, 'object', object.name)) nested.push([section, object]);
    }
    return section;
  });
  for (const address of addresses.all) {
    const host = hosts.find(({ record }) => restOf(address, record));
    const section = host && owners.get(`resource ${host.resource.name}`);
    if (section) own(section, 'operation', address.title);
  }
  // A structure that several resources hold is told of under the first.
  for (const [section, object] of nested) {
    const inner = object.members.flatMap((member) => (member.kind === 'child' ? member.object : []));
    for (const name of [...inner, ...(object.kind === 'list' ? [object.row, object.criteria] : [])]) {
      const found = objects.get(name ?? '');
      if (found && own(section, 'object', name)) nested.push([section, found]);
    }
  }

  for (const finding of findings) {
    const { resource, object, operation } = finding.subject;
    const keys = [
      resource && `resource ${resource}`,
      object && `object ${object}`,
      operation && `operation ${operation}`,
    ];
    const section = keys.map((key) => owners.get(key ?? '')).find(Boolean) ?? (keys.some(Boolean) ? rest : whole);
    // A resource that the configuration has removed is no longer of interest.
    const isTold = resource !== undefined && (section === rest || recordRoles.some((role) => role === finding.topic));
    if (!isTold) section.findings.push(finding);
  }
  return [whole, ...sections, rest].filter((section) => section.findings.length > 0);
}

/** What reads and writes a resource: as a rule found it, or else as the configuration or the model states it. */
function operationsOf(
  resource: Resource,
  findings: readonly Finding[],
  addresses: Addresses,
  settings: Adjustments,
): Finding[] {
  const { name, guessedName = name, collections = [] } = resource;
  const stated = settings.resources?.[guessedName] || {};
  const subject = { resource: name };
  return [...recordRoles, 'list' as const].flatMap((topic): Finding | [] => {
    const guess = findings.find((finding) => finding.topic === topic && finding.subject.resource === guessedName);
    if (guess) return guess;
    const call = addresses.of(topic === 'list' ? collections[0]?.read : resource[topic]);
    const usual = topic === 'list' && call?.service.dialect === 'plain' ? givesRows : declared;
    const rule = stated[topic] === undefined ? call && usual : configured;
    const result = call ? `${call.title} (${call.operation.method} ${call.operation.path})` : 'none';
    const correction = { resources: { [guessedName]: { [topic]: call?.title ?? '<Service.operation>' } } };
    return { subject, topic, rule, result, correction };
  });
}
