import type { Context } from '../members/context.js';
import { defineTexts, translate, wordsOf } from '../texts/texts.js';
import type { ViewOptions } from './view-options.js';

/** The texts of views. */
export const viewTexts = /* @__PURE__ */ defineTexts({
  'view.new': 'New {title}',
  'view.close': 'Close',
  'view.search': 'Search',
  'view.reset': 'Reset',
  'view.refresh': 'Refresh',
  'view.select': 'Select',
  'view.discard': 'You have unsaved changes to {name}. Discard them?',
  'view.discard.accept': 'Discard',
  'view.discard.decline': 'Keep editing',
  'view.delete': 'Delete {name}? That cannot be undone.',
  'view.delete.accept': 'Delete',
  'view.delete.decline': 'Cancel',
  'view.thisRecord': 'this record',
  'view.named': '{title} “{name}”',
  'view.saved': '{name} was saved.',
  'view.deleted': '{name} was deleted.',
  'view.saveAndNew': 'Save and new',
  'view.previous': 'Previous record',
  'view.next': 'Next record',
  'view.previous.none': 'There is no record before this one in the list.',
  'view.next.none': 'There is no record after this one in the list.',
  'view.previous.unread': 'Go back to the list for the records before this one.',
  'view.next.unread': 'Go back to the list for the records after this one.',
  'view.saveFirst': 'Save this record first.',
  'view.readOnly': 'This record cannot be changed.',
  'view.searchFirst': 'Search first.',
  'view.selectFirst': 'Select a row first.',
  'view.operation': 'Go ahead?',
  'view.operation.accept': 'OK',
  'view.operation.decline': 'Cancel',
  'view.noRow': 'This record is not among the rows of its list. Search for it, and open it from there.',
  'operation.confirm': '{label}: {subject}?',
  'operation.title': '{label}: {subject}',
  'operation.yes': 'Yes',
  'operation.no': 'No',
  'operation.rows': '{count} selected rows',
  'operation.saveFirst': 'Save or discard your changes first.',
  'operation.selectFirst': 'Select one or more rows first.',
});

/** A view's name in words, without `View`. */
export function wordsOfView({ name }: ViewOptions): string {
  return wordsOf(name.replace(/(.)View$/, '$1'));
}

/** A view's translated title, with each `{path}` filled in. */
export function titleOf(context: Context, options: ViewOptions, fill: (path: string) => string = () => ''): string {
  const title = translate(context, `title.${options.name}`, options.title ?? wordsOfView(options));
  return title.replace(/\{([^{}]+)\}/g, (_, path) => fill(path)).trim();
}
