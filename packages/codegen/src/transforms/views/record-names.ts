import type { Rule, RuleTable } from '../../diagnostics/findings.js';
import type { Property } from '../../model/data-objects.js';
import { folded } from '../../model/words.js';
import type { Kind, Screens } from './screens.js';

interface Question {
  readonly kind: Kind;
  readonly fields: readonly (readonly [path: string, field: Property])[];
}

/** The path of the first of some names that a record has a one-line text for. */
function named({ kind, fields }: Question, ...names: string[]): string | undefined {
  const texts = fields.filter(
    ([, field]) => field.kind === 'text' && !field.multiple && !field.sensitive && !field.multiline,
  );
  const wishes = names.flatMap((name) => [name, folded(kind.name) + name]);
  return wishes.flatMap((wish) => texts.filter(([, { name }]) => folded(name) === wish))[0]?.[0];
}

function all(...paths: (string | undefined)[]): string[] | undefined {
  return paths.every((path) => path !== undefined) ? paths : undefined;
}

const rules: readonly Rule<Question, string[]>[] = [
  {
    name: 'name',
    when: "a record has a text such as 'name' or 'displayName'",
    match: (question) => all(named(question, 'name', 'displayname', 'fullname', 'display', 'companyname')),
  },
  {
    name: 'first-and-last-name',
    when: 'a record has a first and a last name',
    match: (question) =>
      all(named(question, 'firstname', 'givenname'), named(question, 'lastname', 'familyname', 'surname')),
  },
  {
    name: 'title-or-code',
    when: "a record has a text such as 'title', 'number' or 'code'",
    match: (question) =>
      all(
        named(
          question,
          'title',
          'subject',
          'number',
          'no',
          'code',
          'username',
          'label',
          'email',
          'reference',
          'sku',
          '',
        ),
      ),
  },
  {
    name: 'key',
    when: "a record's key is a number or a text",
    match: ({ fields }) => all(fields.findLast(([, { key, kind }]) => key && /^(text|integer|int64)$/.test(kind))?.[0]),
  },
];

function titleWith({ label }: Kind, paths: readonly string[] = []): string {
  return [label, ...paths.map((path) => `{${path}}`)].join(' ');
}

const table: RuleTable<Question, string[]> = {
  topic: 'title',
  rules,
  conclude: (paths, { kind }) => {
    const { name, guessedName = name } = kind.resource;
    const title = titleWith(kind, paths);
    return { result: `'${title}'`, correction: { resources: { [guessedName]: { title } } } };
  },
};

/** The title of a record's screen, with the fields that tell it from others: `Site {name}`. */
export function titleOf(kind: Kind, screens: Screens): string {
  const { name, title } = kind.resource;
  if (title !== undefined) return title;
  const question = { kind, fields: screens.fieldsOf(kind.form) };
  return titleWith(kind, screens.guessing.findings.apply(table, question, { resource: name }));
}

/** The column that names a row. */
export function namingColumn(kind: Kind, fields: Question['fields']): string | undefined {
  const shown = fields.filter(([, { visible }]) => visible !== false);
  return rules.flatMap(({ match }) => match({ kind, fields: shown })?.at(-1) ?? [])[0];
}
