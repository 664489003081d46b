import '../forms/mt-button.js';
import { type DataList, type DataMember, type Link, SearchView, type View } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { type GridColumn, type GridRow, shownColumns } from '../lists/grid-column.js';
import { parts } from '../theme/parts.js';

/** The links of a view that belong to one of its objects or lists, and that the user may follow. */
function linksAt(view: View, owner: DataMember): Link[] {
  return Object.values(view.links).filter((link) => link.owner === owner && link.visible);
}

export function rowLinksAt(view: View, list: DataMember): Link[] {
  return linksAt(view, list).filter(({ definition }) => definition.fromRow);
}

/** A button for each link that needs no row. */
export function linkButtons(view: View, owner: DataMember, slot?: string): TemplateResult[] {
  const links = linksAt(view, owner).filter(({ definition }) => !definition.fromRow);
  const main = mainLink(view, links);
  return links.map(
    (link) =>
      html`<mt-button exportparts=${parts} slot=${slot ?? nothing} variant=${link === main ? 'primary' : nothing} .action=${link}></mt-button>`,
  );
}

/** Making a record is the main thing to do on a search screen, unless there is a Select or a Save in sight. */
function mainLink(view: View, links: readonly Link[]): Link | undefined {
  if (!(view instanceof SearchView) || view.picks || view.children.length > 0) return undefined;
  return links.find(({ definition }) => definition.values?._action === 'create');
}

export function followRowLink(link: Link, row: GridRow): void {
  link.open(row).catch(link.context.onError);
}

/** The columns of a list with its row links: each in the column that it names, else the first, else one of its own. */
export function linkedColumns(view: View, list: DataList, wanted?: readonly (string | GridColumn)[]): GridColumn[] {
  const columns: GridColumn[] = shownColumns(list, wanted);
  const links = rowLinksAt(view, list);
  const named = (link: Link): number => columns.findIndex(({ path }) => path && path === link.definition.column);
  for (const link of [...links.filter((link) => named(link) >= 0), ...links.filter((link) => named(link) < 0)]) {
    const index = Math.max(named(link), 0);
    const column = columns[index];
    const following: GridColumn = { href: (row) => link.addressFor(row), link: (row) => followRowLink(link, row) };
    if (column && !column.link) columns[index] = { ...column, ...following };
    else columns.push({ label: link.label, template: () => link.label, ...following });
  }
  return columns;
}
