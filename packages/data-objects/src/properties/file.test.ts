import { expect, test } from 'vitest';
import { dataObject, file } from '../index.js';

const Upload = dataObject({ photo: file({ required: true }), scans: file({ multiple: true }) });
const named = (name) => new File(['x'], name);

test('a file is shown by its name, and is a change even if an earlier one had that name', () => {
  const upload = Upload.create();
  upload.load({ photo: named('a.png') });
  const photo = named('a.png');
  upload.at('photo').value = photo;
  expect([upload.at('photo').displayText, upload.modified]).toEqual(['a.png', true]);
  expect(upload.toJSON().photo).toBe(photo);
});

test('several files are a list, and none is null', () => {
  const scans = Upload.create().at('scans');
  scans.value = [named('a.pdf'), named('b.pdf')];
  expect(scans.displayText).toBe('a.pdf, b.pdf');
  scans.value = [];
  expect(scans.value).toBeNull();
});
