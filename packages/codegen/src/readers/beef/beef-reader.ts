import { groupBy } from '../../model/grouping.js';
import { emptyModel, type Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import type { Service } from '../../model/services.js';
import { referencesOf } from '../../model/types.js';
import type { Reader } from '../reader.js';
import { isBeefFile, readFiles } from './beef-files.js';
import { type Catalogue, type Entity, hasListRoute, hasTable, readCatalogue } from './entities.js';
import { listOperation, lookupOf, namedListsOperation } from './reference-data.js';
import { resourceOf } from './resources.js';
import { Services } from './services.js';
import { changeLogType, constantsOf, typesOf } from './structures.js';
import { changeLogName } from './type-names.js';

/** Reads the entity and reference data files of Beef 4 and 5. */
export const beefReader: Reader = {
  format: 'Beef',
  recognises: isBeefFile,

  read(files, { diagnostics }) {
    const beefFiles = readFiles(files, diagnostics);
    // Whatever a malformed file declares would be reported as unknown in all the others.
    if (diagnostics.hasErrors) return emptyModel();
    const catalogue = readCatalogue(beefFiles, diagnostics);
    const entities = [...catalogue.entities.values()];
    if (entities.length === 0 && !diagnostics.hasErrors) {
      diagnostics.error('the model has no entities', beefFiles[0]?.settings.location, "list them under 'entities'");
    }

    const services = new Services(catalogue);
    const served = new Map(entities.map((entity) => [entity, services.of(entity)]));
    const lists = entities.filter(hasListRoute);
    const model: Model = {
      ...emptyModel(),
      types: entities.flatMap((entity) => typesOf(entity, catalogue)),
      services: [...served.values()].flatMap((found) => found?.service ?? []),
      constants: entities.flatMap((entity) => constantsOf(entity, catalogue)),
      lookups: lists.filter(hasTable).map((list) => lookupOf(list, 'code', catalogue)),
      resources: [...served]
        .filter(([entity, service]) => entity.isPublic && (service || isPlainRecord(entity)))
        .map(([entity, service]) => resourceOf(entity, service, catalogue)),
    };
    for (const list of catalogue.listsById) model.lookups.push(lookupOf(list, 'id', catalogue));
    if (lists.length > 0) model.services.push(referenceDataService(lists, model.services, catalogue));
    if (!catalogue.entities.has(changeLogName) && usesChangeLog(model)) model.types.push(changeLogType());
    return model;
  },
};

/** Whether an entity with no operations is still worth a form, as the body of another's operation may be. */
function isPlainRecord({ name, properties, settings, isReferenceData }: Entity): boolean {
  return properties.length > 0 && !isReferenceData && !settings.flag('abstract') && !name.endsWith('Args');
}

function referenceDataService(lists: Entity[], others: Service[], catalogue: Catalogue): Service {
  const byRoot = [...groupBy(lists, ({ root }) => root).values()];
  const names = new DistinctNames();
  const operations = [
    ...lists.map((list) => listOperation(list, catalogue)),
    ...byRoot.map((group) => namedListsOperation(group, catalogue)),
  ].map((operation) => ({ ...operation, name: names.claim(operation.name) }));
  const title = new DistinctNames(others.map((service) => service.title)).claim('ReferenceData');
  return { name: `I${title}Service`, title, source: lists[0]?.source, dialect: 'beef', operations };
}

function usesChangeLog({ types, services }: Model): boolean {
  const operations = services.flatMap((service) => service.operations);
  const used = [
    ...[...types, ...operations.flatMap((operation) => operation.arguments)].map(({ type }) => type),
    ...operations.flatMap(({ output }) => output ?? []),
  ];
  return used.some((type) => referencesOf(type).includes(changeLogName));
}
