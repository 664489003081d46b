import type { Correction, Finding, Shortfall } from '../diagnostics/findings.js';
import type { Section } from './sections.js';

const phrases: Readonly<Record<Shortfall, readonly [one: string, several: string]>> = {
  'cannot-save': ['form cannot be saved', 'forms cannot be saved'],
  'first-page-only': ['list may show only its first page', 'lists may show only their first page'],
  'no-screen': ['operation or resource has no form or screen', 'operations or resources have no form or screen'],
};

/** Counts what does not work as users would expect, in a sentence without a full stop; undefined if there is nothing. */
export function describeShortfalls(findings: readonly Finding[]): string | undefined {
  const counts = Object.entries(phrases).flatMap(([kind, [one, several]]) => {
    const subjects = findings.filter(({ shortfall }) => shortfall === kind).map(({ subject }) => subject);
    const { size } = new Set(subjects.map(({ object, operation, resource }) => object ?? operation ?? resource));
    return size > 0 ? `${size} ${size === 1 ? one : several}` : [];
  });
  return counts.length > 0 ? counts.join(', ') : undefined;
}

/** The lines that tell of a section. A finding that falls short is marked with `!`. */
export function describeSection({ heading, findings }: Section): string[] {
  return [heading, ...findings.flatMap(describeFinding)];
}

function describeFinding({
  subject: { operation, object, field },
  topic,
  rule,
  result,
  correction,
  shortfall,
}: Finding): string[] {
  const about = object === undefined ? operation : [object, field].filter(Boolean).join('.');
  return [
    `${shortfall ? '!' : ' '} ${topic}${about ? ` of ${about}` : ''}: ${result}`,
    ...(rule ? [`    rule: ${rule.name} (${rule.when})`] : []),
    ...(correction ? [`    set:  ${lineOf(correction)}`] : []),
  ];
}

/** A correction as members of a JSON object, ready to be pasted before another. */
function lineOf(correction: Correction): string {
  return `${spell(correction).slice(2, -2)},`;
}

function spell(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).flatMap(([name, own]) =>
    own === undefined ? [] : `${JSON.stringify(name)}: ${spell(own)}`,
  );
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}
