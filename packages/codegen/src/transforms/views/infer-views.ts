import { configured, type Habit } from '../../diagnostics/findings.js';
import type { ListObject } from '../../model/data-objects.js';
import type { Model } from '../../model/model.js';
import { camelCase, DistinctNames } from '../../model/names.js';
import type { Resource } from '../../model/resources.js';
import { isCommand } from '../../model/routes.js';
import type { View } from '../../model/views.js';
import { folded, typeName } from '../../model/words.js';
import type { Guessing } from '../forms/context.js';
import type { Action } from './actions.js';
import { type Address, restOf, sharedKeys } from './addresses.js';
import { actionViewOf, detailsViewOf } from './details-views.js';
import { labelOf } from './labels.js';
import { arrangeMenu, type MenuWish } from './menu.js';
import { type Kind, type Listing, Screens } from './screens.js';
import { createLinkOf, rowLinkOf, searchViewOf, type Targets } from './search-views.js';

/** What a model's forms were inferred from, and what its views are inferred from in turn. */
export interface Inferred {
  readonly resources: readonly Resource[];
  readonly actions: readonly Action[];
}

/** A record's view, into which what lies under the record's path is put. */
interface Parent {
  readonly kind: Kind;
  readonly view: View;
  readonly record: Address;
  /** The names of its links and sublists. */
  readonly names: DistinctNames;
}

const habits = {
  list: { name: 'list-without-key', when: 'a list needs no key of another record' },
  single: { name: 'single-record', when: 'a record is read without a key' },
  create: { name: 'create-without-list', when: 'records can be created but not listed' },
  helper: { name: 'helper-list', when: "a list is for suggestions, or repeats another resource's records" },
  sublist: { name: 'under-record', when: "its path goes on from that of another resource's record" },
} satisfies Record<string, Habit>;

const helperSegment = /(^|\/)(autocomplete|typeahead|lookups?|dropdowns?|suggest(ions)?|select2)(\/|$)/i;

/** Adds a search and a details view for each resource that is left in a model, with their links and a menu. */
export function inferViews(model: Model, { resources, actions }: Inferred, guessing: Guessing): void {
  const screens = new Screens(model, resources, actions, guessing);
  const { kinds, addresses } = screens;
  const details = new Map(
    kinds.flatMap((kind) => (kind.form ? [[kind, detailsViewOf(kind, kind.form, screens)] as const] : [])),
  );
  const mains = new Map(kinds.map((kind) => [kind, mainListOf(kind, screens)]));
  const targets: Targets = { details, listed: new Set(kinds.filter((kind) => mains.get(kind))) };
  const parents = [...details]
    .flatMap(([kind, view]): Parent | [] => {
      const record = addresses.of(kind.form?.read);
      return record?.keys.length ? { kind, view, record, names: new DistinctNames() } : [];
    })
    .sort((a, b) => b.record.pattern.length - a.record.pattern.length);

  const wishes: MenuWish[] = kinds.flatMap((kind) => {
    const wish = menuWishOf(kind, mains.get(kind), targets, screens);
    const inside = kind.listings.flatMap((listing) => addSublist(kind, listing, parents, targets, screens) ?? []);
    const linked = inside.length > 0 ? [] : (linkFromParent(kind, parents, targets, screens) ?? []);
    recordPlace(kind, wish, [inside, linked].flat(), screens);
    return wish ?? [];
  });
  for (const action of actions) {
    const form = action.host ? undefined : screens.object(action.input);
    if (form?.kind !== 'object') continue;
    const { label, address } = action;
    wishes.push({ view: actionViewOf(action, form, screens), label, service: address.service, creates: true, rank: 2 });
  }
  // A record that cannot be read again is best seen in its list.
  for (const [{ form }, view] of details)
    if (view.details && !form?.read) view.details.closeOnSave = isDialog(view, screens) || undefined;
  model.views.push(...new Set([...arrangeMenu(wishes), ...screens.views]));
  for (const kind of kinds) addAliases(kind, screens);
}

function isDialog({ name }: View, { views }: Screens): boolean {
  return views.some(({ links }) => links.some(({ view, mode }) => view === name && mode === 'dialog'));
}

/** The list that the menu opens: of those that need no key, one that demands no criterion either. */
function mainListOf(kind: Kind, screens: Screens): Listing | undefined {
  const free = kind.listings.filter(({ read }) => read.keys.length === 0);
  const main = free.find(({ read }) => !read.operation.arguments.some(({ required }) => required)) ?? free[0];
  if (!main || kind.form || kind.resource.menu !== undefined) return main;
  return helperSegment.test(main.read.pattern) || screens.holdersOf(main).length > 0 ? undefined : main;
}

function menuWishOf(
  kind: Kind,
  main: Listing | undefined,
  targets: Targets,
  screens: Screens,
): (MenuWish & { rule: Habit }) | undefined {
  const { name, label, pluralLabel, form, resource } = kind;
  const stated = resource.menu;
  if (main) {
    const view = searchViewOf(`${name}List`, pluralLabel, kind, main, targets, screens);
    const rank = (form?.create ?? form?.update ?? form?.patch) ? 0 : 1;
    return { view, label: pluralLabel, service: main.read.service, stated, rank, rule: habits.list };
  }
  const view = targets.details.get(kind);
  const [read, create] = [form?.read, form?.create].map((call) => screens.addresses.of(call));
  if (view && read?.operation.arguments.every(({ required }) => !required)) {
    return { view, label, service: read.service, stated, rank: 1, rule: habits.single };
  }
  if (!view || create?.keys.length !== 0) return undefined;
  return { view, label: `New ${label}`, service: create.service, stated, creates: true, rank: 2, rule: habits.create };
}

/** The record whose path another goes on from, and that gives each of that one's keys but its `own` last ones. */
function parentOf(address: Address | undefined, parents: readonly Parent[], own = 0): Parent | undefined {
  return parents.find(
    ({ record }) => address?.keys.length === record.keys.length + own && restOf(address, record)?.length,
  );
}

/** Puts a list such as `owners/{id}/pets` inside the view of its parent. */
function addSublist(
  kind: Kind,
  listing: Listing,
  parents: readonly Parent[],
  targets: Targets,
  screens: Screens,
): Parent | undefined {
  const { list, read } = listing;
  const parent = parentOf(read, parents);
  const words =
    (parent && restOf(read, parent.record))?.filter((word) => !/^(filter|search|query|list)$/i.test(word)) ?? [];
  // Opening a tab must not run what may be a command.
  if (
    !parent?.view.details ||
    words.length === 0 ||
    words.some((word) => isCommand(word) || /^(test|run)$/i.test(word))
  )
    return undefined;
  // The configuration may have put the list into the form already.
  const child = parent.kind.form?.members.find((member) => member.kind === 'child' && member.object === list.name);
  if (child) return addLinks(parent, kind, { list, at: child.name }, targets, screens) ?? parent;
  const view = searchViewOf(typeName(parent.kind.name, ...words), labelOf(...words), kind, listing, targets, screens);
  const name = parent.names.claim(camelCase(labelOf(...words)));
  parent.view.details.sublists ??= [];
  parent.view.details.sublists.push({ name, view: view.name, fromParameters: sharedKeys(read, parent.record) });
  return parent;
}

/** Links a parent to what lies under it and has no list: one record such as a profile, or rows that the parent holds. */
function linkFromParent(
  kind: Kind,
  parents: readonly Parent[],
  targets: Targets,
  screens: Screens,
): Parent | undefined {
  const view = targets.details.get(kind);
  const [read, create] = [kind.form?.read, kind.form?.create].map((call) => screens.addresses.of(call));
  const owner = parentOf(read, parents);
  if (view && read && owner) {
    const label = labelOf(...(restOf(read, owner.record) ?? []));
    const fromParameters = sharedKeys(read, owner.record);
    owner.view.links.push({
      name: owner.names.claim(camelCase(label)),
      view: view.name,
      label,
      mode: 'dialog',
      fromParameters,
    });
    return owner;
  }
  const parent = parentOf(create, parents) ?? parentOf(read, parents, 1);
  const own = create ?? read;
  if (!parent || !own) return undefined;
  const word = folded(restOf(own, parent.record)?.at(-1) ?? '');
  const child = parent.kind.form?.members.find(({ name }) => folded(name) === word);
  const list = child?.kind === 'child' && child.editable === false ? screens.object(child.object) : undefined;
  return addLinks(
    parent,
    kind,
    list?.kind === 'list' && child ? { list, at: child.name } : undefined,
    targets,
    screens,
  );
}

/** Gives a parent's view a link that starts a record under it and, if its form has their rows, one that opens each. */
function addLinks(
  parent: Parent,
  kind: Kind,
  rows: { list: ListObject; at: string } | undefined,
  targets: Targets,
  screens: Screens,
): Parent | undefined {
  const links = [
    rows && rowLinkOf({ list: rows.list, read: parent.record }, kind, targets, screens),
    createLinkOf(parent.record, kind, targets, screens),
  ].filter((link) => link !== undefined);
  parent.view.links.push(
    ...links.map((link) => ({ ...link, name: parent.names.claim(link.name + kind.name), at: rows?.at })),
  );
  return links.length > 0 ? parent : undefined;
}

function recordPlace(
  kind: Kind,
  wish: (MenuWish & { rule: Habit }) | undefined,
  parents: readonly Parent[],
  screens: Screens,
): void {
  const { name, guessedName = name, menu, label: statedLabel } = kind.resource;
  const { findings } = screens.guessing;
  const [subject, setting] = [{ resource: name }, (settings: unknown) => ({ resources: { [guessedName]: settings } })];
  const { label, pluralLabel } = kind;
  const wording =
    statedLabel === undefined
      ? { name: 'plain-name', when: "a name is split into words, without those such as 'Dto'" }
      : configured;
  findings.record({
    subject,
    topic: 'label',
    rule: wording,
    result: `'${label}', '${pluralLabel}'`,
    correction: setting({ label, pluralLabel }),
  });

  const places = [
    ...(wish && menu !== false ? [`the menu, as '${wish.label}'`] : []),
    ...new Set(parents.map((parent) => `a record of '${parent.kind.resource.name}'`)),
  ];
  const isHelper = kind.listings.some(({ read }) => read.keys.length === 0);
  const rule =
    menu !== undefined
      ? configured
      : (wish?.rule ?? (parents[0] ? habits.sublist : isHelper ? habits.helper : undefined));
  const result =
    places.length > 0
      ? `reached from ${places.join(' and ')}`
      : rule
        ? 'not in the menu'
        : 'not in the menu, since it needs a key that no other screen gives';
  const correction = wish || isHelper ? setting({ menu: !wish || menu === false }) : undefined;
  findings.record({ subject, topic: 'screen', rule, result, correction, shortfall: rule ? undefined : 'no-screen' });
}

/** A resource's objects keep the names that they have always had, and get the plain one as a second export. */
function addAliases({ resource, name, listings }: Kind, screens: Screens): void {
  const [main] = listings;
  const objects = [screens.object(`${resource.name}Object`), main?.list, screens.object(main?.list.criteria)];
  for (const object of name === resource.name ? [] : objects) {
    if (object?.name.startsWith(resource.name)) object.alias = name + object.name.slice(resource.name.length);
  }
}
