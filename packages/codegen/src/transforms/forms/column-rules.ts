import type { RuleTable } from '../../diagnostics/findings.js';
import type { ListObject } from '../../model/data-objects.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Member, Type } from '../../model/types.js';
import { wordsIn } from '../../model/words.js';

/** A list, and the type of its rows. */
interface ColumnFacts {
  readonly list: ListObject;
  readonly row: Type;
  readonly types: TypeIndex;
}

/** A column that a grid could show at first, and how much it tells about a row. */
interface Candidate {
  readonly path: string;
  readonly worth: number;
}

/** Up to this many columns are all shown. */
const fewColumns = 9;
const shownColumns = 7;
const [keyWorth, titleWorth] = [100, 90];

/** What a member is worth by its name, in lower case with spaces between the words. The first match counts. */
const worthByName: readonly [RegExp, number][] = [
  [/^(name|title|subject|(full|display|first|last|user|company) ?name)$/, titleWorth],
  [/\b(url|uri|href|link|slug|display|etag|version|hash|colou?r|depth|icon|image|photo|avatar|ids?|uuid)$/, 0],
  [/\b(comments?|notes?|body|content|html|details|decimal places|symbol)$/, 0],
  [/\b(secret|password|token|key)$/, 0],
  [/^(created|updated|modified|deleted|last (updated|modified))\b/, 10],
  [/^(status|state)$/, 80],
  [/^(number|code|sku|email|label|model|address|prefix|reference|serial)$/, 70],
  [/^(type|kind|category|role|total|amount|price|balance|date)$/, 60],
  [/\b(count|description)$/, 20],
];

function worthOf({ name, type, required, readOnly, deprecated }: Member, usual: number, types: TypeIndex): number {
  const words = wordsIn(name).join(' ').toLowerCase();
  const resolved = types.resolve(type);
  const isLong = resolved.kind === 'string' && (resolved.format === 'guid' || (resolved.maxLength ?? 0) > 500);
  const byName = worthByName.find(([pattern]) => pattern.test(words))?.[1];
  if (deprecated || byName === 0 || (isLong && byName === undefined)) return 0;
  if (byName !== undefined) return byName;
  // What a user has to give when making a record says more about it than what is optional, or what the server adds.
  return usual + (readOnly ? -5 : required && !types.admitsNull(type) ? 25 : 0);
}

/**
 * A nested record is shown by its name. The members of JSON:API's `attributes` count as the row's own, and its `type` is
 * the same in every row.
 */
function candidatesOf(members: readonly Member[], types: TypeIndex, prefix = ''): Candidate[] {
  return members.flatMap((member) => {
    const path = prefix + member.name;
    const inner = types.membersOf(member.type);
    const resolved = types.resolve(member.type);
    // ASP.NET declares a number as a number or a text.
    const { kind } = resolved.kind === 'union' ? types.resolve(resolved.options[0] ?? resolved) : resolved;
    if (member.name === 'type' && members.some(({ name }) => name === 'attributes')) return [];
    if (member.name.includes('.') || member.writeOnly || member.sensitive) return [];
    if (inner && member.name === 'attributes') return candidatesOf(inner, types, `${path}.`);
    if (inner) {
      const texts = inner.filter(({ type, writeOnly }) => !writeOnly && /string|enum/.test(types.resolve(type).kind));
      const [text] = ['name', 'label', 'title', 'display'].flatMap((word) =>
        texts.filter(({ name }) => name.toLowerCase() === word),
      );
      return text ? { path: `${path}.${text.name}`, worth: Math.min(worthOf(member, 50, types), titleWorth - 1) } : [];
    }
    const usual = { enum: 50, string: 40, number: 40, integer: 30, boolean: 30 }[kind as string];
    return usual === undefined ? [] : { path, worth: worthOf(member, usual, types) };
  });
}

/** Picks the best columns one by one. One that is about the same thing as an earlier pick is worth less. */
function mostTelling(candidates: readonly Candidate[]): Candidate[] {
  const topicsOf = ({ path }: Candidate): string[] =>
    wordsIn(path.replace(/^attributes\./, ''))
      .slice(0, -1)
      .map((word) => word.toLowerCase());
  const picked: Candidate[] = [];
  const topics = new Set<string>();
  const worthNow = (candidate: Candidate): number =>
    candidate.worth - (topicsOf(candidate).some((topic) => topics.has(topic)) ? 20 : 0);
  while (picked.length < shownColumns) {
    const open = candidates.filter((candidate) => candidate.worth > 0 && !picked.includes(candidate));
    const [next] = open.sort((a, b) => worthNow(b) - worthNow(a));
    if (!next) break;
    picked.push(next);
    for (const topic of topicsOf(next)) topics.add(topic);
  }
  return picked;
}

function tellingColumns({ list, row, types }: ColumnFacts): string[] | undefined {
  const shown = new Map(list.members.flatMap((member) => (member.visible === false ? [] : [[member.name, member]])));
  const members = (types.membersOf(row) ?? []).filter(({ name }) => shown.has(name));
  const count = members.reduce((sum, { type }) => sum + (types.membersOf(type)?.length ?? 1), 0);
  if (count <= fewColumns) return undefined;

  const candidates = candidatesOf(members, types).flatMap((candidate) => {
    const [name = '', ...rest] = candidate.path.split('.');
    const member = shown.get(name);
    if ((member?.kind === 'child') !== rest.length > 0) return [];
    return member?.kind !== 'child' && member?.key ? { ...candidate, worth: keyWorth } : candidate;
  });
  const best = mostTelling(candidates);
  const place = ({ worth }: Candidate): number => (worth >= keyWorth ? 0 : worth >= titleWorth ? 1 : 2);
  const ordered = candidates.filter((candidate) => best.includes(candidate)).sort((a, b) => place(a) - place(b));
  return ordered.length > 1 ? ordered.map(({ path }) => path) : undefined;
}

/** Which columns a grid shows at first, where a list has too many to show all. */
export const columnRules: RuleTable<ColumnFacts, string[]> = {
  topic: 'columns',
  rules: [
    {
      name: 'a-telling-few',
      when: `it has more than ${fewColumns} columns: the key, a name and a status come first, and addresses and notes last`,
      match: tellingColumns,
    },
  ],
  conclude: (columns, { list }) =>
    columns && { result: `shows ${columns.join(', ')} at first`, correction: { forms: { [list.name]: { columns } } } },
};
