import { textOf } from '../../test/manual.js';
import { code, table } from './table.js';

interface Described {
  readonly name: string;
  readonly description?: string;
}

/** An element in the Custom Elements Manifest that the build of `ui-lit` writes. */
interface Element extends Described {
  readonly tagName?: string;
  readonly members?: readonly (Described & { kind: string; attribute?: string; type?: { text: string } })[];
  readonly events?: readonly Described[];
  readonly slots?: readonly Described[];
  readonly cssParts?: readonly Described[];
  readonly cssProperties?: readonly Described[];
}

/** The page of every element, from their doc comments. */
export function elementsPage(): string {
  const manifest: { modules: { declarations: Element[] }[] } = JSON.parse(
    textOf('packages/ui-lit/dist/custom-elements.json'),
  );
  const elements = manifest.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  elements.sort((one, other) => String(one.tagName).localeCompare(String(other.tagName)));
  return `# Elements\n\nImporting \`@mortise/ui-lit\` registers all of these.\n\n${elements.map(sectionOf).join('')}`;
}

function sectionOf({
  tagName,
  description = '',
  members = [],
  events,
  slots,
  cssParts,
  cssProperties,
}: Element): string {
  const named = (title: string, items: readonly Described[] = []): string =>
    table(
      '',
      [title, 'Meaning'],
      items.map(({ name, description }) => [code(name) || 'The default one', description]),
    );
  const properties = members.map(({ name, kind, attribute, type, description }) => [
    code(kind === 'method' ? `${name}()` : name),
    code(attribute),
    code(type?.text),
    description,
  ]);
  return [
    `## ${code(tagName)}\n\n${description}\n\n`,
    table('', ['Member', 'Attribute', 'Type', 'Meaning'], properties),
    named('Event', events),
    named('Slot', slots),
    named('CSS part', cssParts),
    named('CSS property', cssProperties),
  ].join('');
}
