import { configured, type Findings, type RuleTable } from '../../diagnostics/findings.js';
import type { Model } from '../../model/model.js';
import { recordRoles } from '../../model/resources.js';
import type { Argument, Operation, OperationReference } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import { folded } from '../../model/words.js';
import type { Adjustments } from '../../settings/adjustments.js';
import { operationAt } from './operations.js';
import type { Setting } from './setting.js';

type Value = NonNullable<Argument['fallback']>;

const isValue = (value: unknown): value is Value => ['string', 'number', 'boolean'].includes(typeof value);

const table: RuleTable<{ argument: Argument; types: TypeIndex }, Value> = {
  topic: 'fixed argument',
  rules: [
    {
      name: 'only-version',
      when: "an argument for the API's version has a default or only one value",
      match: ({ argument, types }) => {
        const type = types.resolve(argument.type);
        return [argument.default, type.kind === 'enum' && type.values.length === 1 ? type.values[0] : undefined].find(
          isValue,
        );
      },
    },
    {
      name: 'example-version',
      when: "an argument for the API's version has an example",
      match: ({ argument }) => [argument.example].find(isValue),
    },
  ],
  conclude: (value, { argument: { name } }) => ({
    result:
      value === undefined
        ? `users must enter '${name}'`
        : `'${name}' is ${JSON.stringify(value)} unless a caller gives it`,
    correction: { arguments: { [name]: value ?? '<value>' } },
  }),
};

function isApiVersion({ name }: Argument, { path }: Operation): boolean {
  return /^x?apiversion$/.test(folded(name)) || (/^(ver|version)$/i.test(name) && /^(api\/)?v\{ver/i.test(path));
}

/**
 * Takes arguments such as `api-version` off the screens. Every call sends the value that the configuration or the model
 * has for one, and the fields that hold one are hidden. So are the links that a record has to itself.
 */
export function hidePlumbing(
  model: Model,
  stated: Adjustments['arguments'] = {},
  setting: Setting,
  { types, findings }: { types: TypeIndex; findings: Findings },
): void {
  const hidden = new Map<string, string[]>();
  const keyOf = (call: OperationReference | undefined): string => `${call?.service} ${call?.operation}`;
  const seen = new Set<string>();
  for (const service of model.services) {
    for (const operation of service.operations) {
      const names: string[] = [];
      operation.arguments = operation.arguments.map((argument) => {
        const { name, required } = argument;
        if (argument.in === 'body') return argument;
        seen.add(name);
        const given = Object.hasOwn(stated, name) ? stated[name] : undefined;
        if (given === undefined && !isApiVersion(argument, operation)) return argument;
        const guessed =
          required && given === undefined ? findings.apply(table, { argument, types }, { field: name }) : undefined;
        const fallback = given ?? guessed;
        if (fallback !== undefined || !required) names.push(name);
        return fallback === undefined ? argument : { ...argument, required: false, fallback };
      });
      if (names.length > 0) hidden.set(keyOf({ service: service.name, operation: operation.name }), names);
    }
  }
  for (const [name, value] of Object.entries(stated)) {
    if (!seen.has(name)) setting.at(name).unknown('argument', name, [...seen]);
    const result = `'${name}' is ${JSON.stringify(value)} unless a caller gives it`;
    findings.record({ subject: { field: name }, topic: table.topic, rule: configured, result });
  }
  hideLinks(model, findings);
  if (hidden.size === 0) return;

  const objects = new Map(model.dataObjects.map((object) => [object.name, object]));
  for (const object of model.dataObjects) {
    if (object.kind === 'criteria') continue;
    const calls = object.kind === 'list' ? [object.read] : recordRoles.map((role) => object[role]);
    const names = calls.flatMap((call) => hidden.get(keyOf(call)) ?? []);
    const holder = object.kind === 'list' ? objects.get(object.criteria ?? '') : object;
    // A member of the record may have the name of such an argument by chance.
    const isMember = (name: string): boolean =>
      object.kind === 'object' && !!types.memberAt(operationAt(object.read, model)?.output, name);
    for (const member of holder?.members ?? []) {
      if (member.kind === 'child' || !names.includes(member.name) || isMember(member.name)) continue;
      Object.assign(member, { visible: false, required: false });
      if (object.kind === 'object') object.arguments = { ...object.arguments, [member.name]: member.name };
    }
  }
}

const linkMember = {
  name: 'link-member',
  when: "a member that only the server sets is named like a record's own address, or starts with '_' or '@'",
};

function hideLinks({ dataObjects }: Model, findings: Findings): void {
  for (const { name: object, members } of dataObjects.filter((found) => found.kind === 'object' && found.read)) {
    for (const member of members) {
      const isKey = member.kind !== 'child' && member.key;
      const isServers = member.editable === false || member.name === '__v';
      if (!isServers || member.visible === false || isKey) continue;
      if (!/^[_@$]|^(url|display_?url|api_?url|href|self|self_?link|links|resource_?uri)$/i.test(member.name)) continue;
      member.visible = false;
      const correction = { forms: { [object]: { fields: { [member.name]: { visible: true } } } } };
      findings.record({
        subject: { object, field: member.name },
        topic: 'plumbing',
        rule: linkMember,
        result: 'hidden',
        correction,
      });
    }
  }
}
