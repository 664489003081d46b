import { textOf } from '../../test/manual.js';
import { code, table } from './table.js';

/** The parts of JSON Schema that the configuration's schema uses. */
interface Schema {
  readonly type?: string;
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
}

/** The page of every setting, from the descriptions that editors also show. */
export function settingsPage(): string {
  const { properties }: Schema = JSON.parse(textOf('packages/codegen/mortise.schema.json'));
  const introduction =
    'Each entry of `models` in `mortise.config.json` takes these. `<name>` stands for a name of yours.';
  return `# Settings\n\n${introduction}\n\n${sectionsOf(properties?.models?.items ?? {}, '')}`;
}

/** A table of the settings at one path, and then those of each structure below it. */
function sectionsOf(schema: Schema, path: string): string {
  const options = optionsOf(schema);
  const settings = [...new Map(options.flatMap(({ properties = {} }) => Object.entries(properties)))];
  const rows = settings.map(([name, own]) => [code(name), valuesOf(own), own.description]);
  return [
    table(`## ${code(path) || 'A model'}`, ['Setting', 'Value', 'Meaning'], rows),
    ...settings.map(([name, own]) => sectionsOf(own, path ? `${path}.${name}` : name)),
    ...options.map(({ items }) => (items ? sectionsOf(items, `${path}[]`) : '')),
    ...options.map(({ additionalProperties: named }) =>
      typeof named === 'object' ? sectionsOf(named, `${path}.<name>`) : '',
    ),
  ].join('');
}

function optionsOf(schema: Schema): Schema[] {
  return schema.anyOf ? schema.anyOf.flatMap(optionsOf) : [schema];
}

function valuesOf(schema: Schema): string {
  const words = optionsOf(schema).flatMap((option) => {
    const literals = option.enum ?? ('const' in option ? [option.const] : undefined);
    return literals?.map((value) => code(JSON.stringify(value))) ?? option.type ?? 'any';
  });
  return [...new Set(words)].join(', ');
}
