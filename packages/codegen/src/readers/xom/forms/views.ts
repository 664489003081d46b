import { camelCase, DistinctNames } from '../../../model/names.js';
import type { Link, View } from '../../../model/views.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import { declarationOf, type Entry } from '../catalog.js';
import { ns, select, titleCase } from '../markup.js';
import type { Resolved } from '../resolved.js';
import type { Form } from './data-objects.js';
import { childSites, fixedValues, readLink, type Site } from './links.js';

/** Objects that share children can make a tree far larger than the model. No screen has this many parts. */
const siteLimit = 10_000;

/** Reads the views. Each gets the links of its data object, and of all that one's descendants. */
export function readViews({ catalog, check }: Resolved, forms: ReadonlyMap<string, Form>): View[] {
  const linksByForm = new Map(
    [...forms.values()].map((form) => {
      const links = form.element.children('link', ns.ui).flatMap((element) => {
        const [name, view] = [check.needName(element), check.find(catalog.views, 'view', element, 'view')];
        // A link's own faults show even if no view offers it.
        readLink(element, { form, path: [] }, forms, check);
        return name === undefined || !view ? [] : [{ name, element, view: view.name }];
      });
      return [form, check.distinct('link', links)];
    }),
  );

  function sitesBelow(view: Entry, root: Form): Site[] {
    const sites: Site[] = [{ form: root, path: [] }];
    for (const site of sites) {
      sites.push(...[...childSites(site, forms).values()].filter((child) => !isRecursive(child)));
      if (sites.length <= siteLimit) continue;
      check.diagnostics.error(`view '${view.name}' has more than ${siteLimit} child objects`, view.element, 'split it');
      return [];
    }
    return sites;
  }

  function linksOf(view: Entry, root: Form): Link[] {
    const names = new DistinctNames();
    const usualMode = detailsMode(view.element.child('layout', ns.ui), catalog.layouts);
    return sitesBelow(view, root).flatMap((site) =>
      (linksByForm.get(site.form) ?? []).flatMap(({ name, element, view: target }): Link[] => {
        const link = readLink(element, site, forms, check);
        if (!link) return [];
        const mode = check.oneOf(element, 'mode', ['popup', 'inline']) ?? (site.parent ? undefined : usualMode);
        return [
          {
            ...link,
            name: names.claim(camelCase([...site.path, name].join(' '))),
            view: target,
            label: link.label ?? titleCase(name),
            mode: check.flag(element, 'child') ? (mode === 'inline' ? mode : 'dialog') : undefined,
          },
        ];
      }),
    );
  }

  function menuOf({ element }: Entry, { object }: Form): View['menu'] {
    const entries = element.children('main-link', ns.ui).map((link) => {
      const display = link.child('display', ns.ui);
      return {
        label: display?.attribute('title') ?? link.attribute('title') ?? titleCase(check.need(link, 'name') ?? ''),
        group: display?.attribute('group'),
        policy: link.attribute('policy'),
        values: fixedValues(link, check),
      };
    });
    return entries.length > 0 || (check.flag(element, 'child') && object.kind === 'list') ? entries : undefined;
  }

  return [...catalog.views.values()].flatMap((entry): View[] => {
    const { name, element } = entry;
    const model = element.child('view-model', ns.ui);
    if (!model)
      check.diagnostics.error(`view '${name}' has no ui:view-model`, element, 'add one that names its data-object');
    const form = model && check.find(forms, 'data object', model, 'data-object');
    if (!form) return [];
    return [
      {
        ...declarationOf(entry, name),
        object: form.name,
        title: titleOf(element),
        policy: element.attribute('policy'),
        links: linksOf(entry, form),
        menu: menuOf(entry, form),
        customize: check.flag(element, 'customize') || check.flag(model, 'customize'),
      },
    ];
  });
}

function isRecursive({ form, parent }: Site): boolean {
  let ancestor = parent;
  while (ancestor && ancestor.form !== form) ancestor = ancestor.parent;
  return ancestor !== undefined;
}

/** A title may show properties, as in `Order {order number}`. A numbered placeholder needs code, and is dropped. */
function titleOf(view: XmlElement): string | undefined {
  return view
    .attribute('title')
    ?.replace(/ ?\{\d+\}/g, '')
    .replace(/\{([^{}]+)\}/g, (_, path: string) => `{${path.split(/[./]/).map(camelCase).join('.')}}`);
}

/** How a search opens its details where a link does not say: as its layout, or the one that it is based on, does. */
function detailsMode(own: XmlElement | undefined, layouts: readonly XmlElement[]): string | undefined {
  const chain = new Set([own ?? layouts.find((layout) => layout.attribute('default') === 'true')]);
  for (const layout of chain) {
    const mode = layout && select(layout, ns.ui, 'list')[0]?.attribute('details-mode');
    const base = layout?.attribute('base');
    if (mode !== undefined || base === undefined) return mode;
    chain.add(layouts.find((other) => other.attribute('name') === base));
  }
  return undefined;
}
