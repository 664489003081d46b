import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Declaration } from '../model/declaration.js';
import type { Model } from '../model/model.js';
import { declareConstants } from './declarations/constants.js';
import { declareLookup } from './declarations/lookup.js';
import { declareType } from './declarations/named-type.js';
import { declareService } from './declarations/service.js';
import { Exports, type Section } from './modules/exports.js';
import { writeFiles } from './modules/files.js';
import { resolveLayout } from './modules/paths.js';
import { place } from './modules/placement.js';
import { Scope } from './modules/scope.js';
import type { Unit } from './modules/unit.js';
import { cutEmptyCycles } from './schemas/empty-cycles.js';
import { splitRequestForms } from './schemas/request-forms.js';
import { SchemaFacts } from './schemas/schema-facts.js';
import type { EmitSettings, OutputFile } from './settings.js';
import { type Code, print } from './syntax/code.js';

/** Turns a model into the files of its SDK, sorted by path. A faulty layout is reported, and gives no files. */
export function emit(model: Model, settings: EmitSettings, diagnostics: Diagnostics): OutputFile[] {
  const layout = resolveLayout(settings, diagnostics);
  if (!layout) return [];
  const resolved = splitRequestForms({ ...model, types: cutEmptyCycles(model.types) });
  return writeFiles(place(unitsOf(resolved, settings), layout));
}

function unitsOf(model: Model, { int64 = 'number' }: EmitSettings): Unit[] {
  const exports = new Exports(model);
  const facts = new SchemaFacts(model.types);

  function units<Declared extends Declaration>(
    section: Section,
    area: Unit['area'],
    declarations: readonly Declared[],
    declare: (declared: Declared, name: string, scope: Scope) => Code,
    placing?: (declared: Declared) => Pick<Unit, 'host' | 'once'>,
  ): Unit[] {
    return declarations.map((declared) => {
      const exported = exports.get(section, declared.name);
      const scope = new Scope(exports, int64);
      const text = print(declare(declared, exported.local, scope));
      return { export: exported, area, module: declared.module, text, scope, ...placing?.(declared) };
    });
  }

  return [
    ...units('constants', 'lookups', model.constants, declareConstants),
    ...units(
      'types',
      'structures',
      model.types,
      (type, name, scope) => declareType(type, name, scope, facts),
      ({ owner }) => {
        const section = owner?.kind === 'service' ? 'services' : 'types';
        return { host: owner && exports.has(section, owner.name) ? exports.get(section, owner.name) : undefined };
      },
    ),
    ...units('services', 'services', model.services, (service, name, scope) =>
      declareService(service, name, scope, facts),
    ),
    ...units('lookups', 'lookups', model.lookups, declareLookup),
  ];
}
