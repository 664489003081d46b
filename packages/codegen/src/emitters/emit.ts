import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Declaration } from '../model/declaration.js';
import { groupBy } from '../model/grouping.js';
import type { Model } from '../model/model.js';
import { declareConstants } from './declarations/constants.js';
import { breakRowCycles, declareDataObject, objectCycles } from './declarations/data-object.js';
import { declareLookup } from './declarations/lookup.js';
import { declareType } from './declarations/named-type.js';
import { declareService } from './declarations/service.js';
import { declareSignIn } from './declarations/sign-in.js';
import { declareSubclass } from './declarations/subclass.js';
import { declareView, declareViewCatalog } from './declarations/view.js';
import { catalogsOf, Exports, isCustomized, type Section, signInFlowsOf } from './modules/exports.js';
import { writeFiles } from './modules/files.js';
import { resolveLayout } from './modules/paths.js';
import { place } from './modules/placement.js';
import { Scope } from './modules/scope.js';
import { splitServices } from './modules/service-parts.js';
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
  const resolved = splitRequestForms({
    ...model,
    types: cutEmptyCycles(model.types),
    dataObjects: breakRowCycles(model.dataObjects),
  });
  return writeFiles(place(unitsOf(resolved, settings), layout));
}

function unitsOf(model: Model, { int64 = 'number' }: EmitSettings): Unit[] {
  const { parts, types } = splitServices(model);
  const partsOf = groupBy(parts, ({ whole }) => whole);
  const exports = new Exports(model, parts);
  const facts = new SchemaFacts(model.types);
  const cycles = objectCycles(model.dataObjects);
  const lists = new Set(model.dataObjects.filter(({ kind }) => kind === 'list').map(({ name }) => name));
  const once = (): { once: true } => ({ once: true });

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
      types,
      (type, name, scope) => declareType(type, name, scope, facts),
      ({ owner }) => {
        const sections: Section[] = owner?.kind === 'service' ? ['services', 'parts'] : ['types'];
        const section = owner && sections.find((candidate) => exports.has(candidate, owner.name));
        return { host: section && exports.get(section, owner.name) };
      },
    ),
    ...units('services', 'services', model.services, (service, name, scope) =>
      declareService(service, name, scope, facts, partsOf.get(service.name)),
    ),
    ...units('parts', 'services', parts, (part, name, scope) => declareService(part, name, scope, facts)),
    ...units('signIn', 'services', signInFlowsOf(model), ({ signIn }, name, scope) =>
      declareSignIn(signIn, name, scope),
    ),
    ...units('lookups', 'lookups', model.lookups, declareLookup),
    ...units('dataObjects', 'dataObjects', model.dataObjects, (object, name, scope) =>
      declareDataObject(object, name, scope, cycles.get(object.name)),
    ),
    ...units(
      'customObjects',
      'dataObjects',
      model.dataObjects.filter(isCustomized),
      (object, name, scope) => declareSubclass(name, scope.use('dataObjects', object.name)),
      once,
    ),
    ...units('views', 'views', model.views, (view, name, scope) =>
      declareView(view, name, scope, lists.has(view.object)),
    ),
    ...units(
      'customViews',
      'views',
      model.views.filter(isCustomized),
      (view, name, scope) => declareSubclass(name, scope.use('views', view.name)),
      once,
    ),
    ...units('catalogs', 'views', catalogsOf(model), (_, name, scope) => declareViewCatalog(model.views, name, scope)),
  ];
}
