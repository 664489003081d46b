import { array, documentOf, gives, inPath, integer, object, query, ref, string, takes } from './openapi.js';

// A nursery's API, with one example of each habit that screens are inferred from.

const done = { responses: { 204: { description: 'Done' } } };
const version = query('api-version', { ...string, example: '2' }, { required: true });
const call = (tag, operationId, ...parts) => Object.assign({ tags: [tag], operationId }, ...parts);
const plant = (operationId, ...parts) => call('Plants', operationId, ...parts);
const id = { ...integer, readOnly: true };

export const garden = documentOf({
  schemas: {
    Light: { type: 'integer', enum: [0, 1, 2] },
    PlantSingle: object(
      {
        id,
        name: string,
        light: ref('Light'),
        sown: { ...string, readOnly: true },
        href: { ...string, readOnly: true },
      },
      'name',
    ),
    Note: object({ id, text: string }),
    Label: object({ text: string }),
    Sale: object({ buyer: string }, 'buyer'),
  },
  paths: {
    '/plants': {
      parameters: [version],
      get: plant('listPlants', gives(array(ref('PlantSingle')))),
      post: plant('addPlant', takes(ref('PlantSingle')), gives(ref('PlantSingle'))),
      patch: plant('patchPlants', takes(array(ref('PlantSingle'))), done),
    },
    '/plants/{id}': {
      parameters: [inPath('id'), version],
      get: plant('getPlant', gives(ref('PlantSingle'))),
      put: plant('putPlant', takes(ref('PlantSingle')), gives(ref('PlantSingle'))),
      patch: plant('patchPlant', takes(ref('PlantSingle'), 'application/merge-patch+json'), gives(ref('PlantSingle'))),
    },
    '/plants/{plantId}/water': {
      post: plant('water', { parameters: [inPath('plantId'), version] }, gives(object({ litres: integer }))),
    },
    '/plants/{plantId}/sell': {
      post: plant(
        'sell',
        { parameters: [inPath('plantId'), query('notify', { type: 'boolean' })] },
        takes(ref('Sale')),
        done,
      ),
    },
    '/plants/{plantId}/photo': {
      put: plant(
        'putPhoto',
        { parameters: [inPath('plantId')] },
        takes({ type: 'string', format: 'binary' }, 'image/png'),
        done,
      ),
    },
    '/plants/{plantId}/label': {
      parameters: [inPath('plantId')],
      get: plant('getLabel', gives(ref('Label'))),
      put: plant('putLabel', takes(ref('Label')), gives(ref('Label'))),
    },
    '/plants/{plantId}/notes': {
      parameters: [inPath('plantId')],
      get: call('Notes', 'listNotes', gives(array(ref('Note')))),
      post: call('Notes', 'addNote', takes(ref('Note')), gives(ref('Note'))),
    },
    '/notes/{noteId}': {
      parameters: [inPath('noteId')],
      get: call('Notes', 'getNote', gives(ref('Note'))),
      put: call('Notes', 'putNote', takes(ref('Note')), gives(ref('Note'))),
    },
    '/feedback': { post: call('Office', 'sendFeedback', takes(object({ text: string }, 'text')), done) },
    '/cache': { delete: call('Office', 'clearCache', done) },
    '/login': { post: call('Office', 'login', takes(object({ user: string, secret: string })), done) },
  },
});
