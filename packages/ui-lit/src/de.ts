import type { Texts } from '@mortise/data-objects';
import { german as dataTexts } from '@mortise/data-objects/de';
import { editTextsDe } from './edits/edit-texts.de.js';
import { structureTextsDe } from './fields/controls/structure-texts.de.js';
import { fieldTextsDe } from './fields/field-texts.de.js';
import { formTextsDe } from './forms/form-texts.de.js';
import { gridTextsDe } from './lists/grid-texts.de.js';
import { searchTextsDe } from './search/search-texts.de.js';
import { loginTextsDe } from './sign-in/login-texts.de.js';
import { sharedTextsDe } from './theme/shared-texts.de.js';
import { screenTextsDe } from './views/screen-texts.de.js';

/** The built-in texts of data objects and elements in German, to give as the `texts` of a context. */
export const german: Texts = {
  ...dataTexts,
  ...sharedTextsDe,
  ...editTextsDe,
  ...fieldTextsDe,
  ...structureTextsDe,
  ...formTextsDe,
  ...loginTextsDe,
  ...gridTextsDe,
  ...searchTextsDe,
  ...screenTextsDe,
};
