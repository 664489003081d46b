import { isField } from '../members/field.js';
import * as internal from '../members/internal.js';
import type { DataObject } from '../objects/data-object.js';
import { recordName } from '../objects/record-name.js';
import { translate } from '../texts/texts.js';
import type { ViewOptions } from './view-options.js';
import { titleOf, viewTexts } from './view-texts.js';

/** What questions and notices call a stored record: its view's title, and one of its values if that title has none. */
export function storedTitle(object: DataObject, options: ViewOptions): string {
  const { context } = object;
  const title = titleOf(context, options, (path) => {
    const field = object.memberAt(path);
    return isField(field) ? field[internal.describe](field.baseline) : '';
  });
  const name = title === titleOf(context, options) ? recordName(object) : undefined;
  return name ? viewTexts.text(context, 'view.named', { title, name }) : title;
}

/** The title of a new record, given the view's usual one. A form that neither reads nor creates has no new record. */
export function newTitle(
  object: DataObject,
  options: ViewOptions & { readonly newTitle?: string },
  title: string,
): string | undefined {
  const { context, isNew } = object;
  if (!isNew || !(object.options.read ?? object.options.create)) return undefined;
  const standard = (): string => options.newTitle ?? viewTexts.text(context, 'view.new', { title });
  return translate(context, `title.${options.name}.new`, standard);
}
