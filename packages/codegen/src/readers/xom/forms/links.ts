import { camelCase } from '../../../model/names.js';
import type { Link } from '../../../model/views.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Checker } from '../checker.js';
import { ns, select } from '../markup.js';
import type { Form } from './data-objects.js';
import { memberNamed } from './display.js';

/** A data object at its place in the tree of a view's object. */
export interface Site {
  readonly form: Form;
  readonly path: readonly string[];
  readonly parent?: Site;
}

/** The name of a view's parameter. Those that start with an underscore are reserved, and keep their spelling. */
function parameterName(param: XmlElement, check: Checker): string {
  const name = check.need(param, 'name') ?? '';
  return name.startsWith('_') ? name : camelCase(name);
}

function recordOf(entries: readonly (readonly [string, string])[]): Record<string, string> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The parameters that a link or a menu entry gives fixed values. */
export function fixedValues(link: XmlElement, check: Checker): Record<string, string> | undefined {
  const fixed = select(link, ns.ui, 'params', 'param').filter((param) => !param.attributes.has('field'));
  return recordOf(
    fixed.map((param) => [parameterName(param, check), param.attribute('value') ?? check.need(param, 'value') ?? '']),
  );
}

export function childSites(site: Site, forms: ReadonlyMap<string, Form>): Map<string, Site> {
  return new Map(
    site.form.object.members.flatMap((member) => {
      const form = member.kind === 'child' ? forms.get(member.object) : undefined;
      return form ? [[member.name, { form, path: [...site.path, member.name], parent: site }]] : [];
    }),
  );
}

/** Reads a `ui:link` as it is seen from a view. Gives undefined if it needs a parent that the view does not have. */
export function readLink(
  element: XmlElement,
  site: Site,
  forms: ReadonlyMap<string, Form>,
  check: Checker,
): Omit<Link, 'name' | 'view' | 'mode'> | undefined {
  let isComplete = true;

  /** Follows a relative path such as `../copy`. */
  function follow(holder: XmlElement): Site | undefined {
    let reached: Site | undefined = site;
    for (const step of (holder.attribute('data-object') ?? '').split('/')) {
      if (!reached || step === '' || step === '.') continue;
      const children: Map<string, Site> = childSites(reached, forms);
      reached = step === '..' ? reached.parent : children.get(camelCase(step));
      if (!reached && step !== '..') check.unknown('child', step, children.keys(), holder.at('data-object'));
    }
    return reached;
  }

  function fieldOf(param: XmlElement, holder = param): { owner: Site; member: string; path: string }[] {
    const owner = follow(param.attributes.has('data-object') ? param : holder);
    const member = owner && memberNamed(owner.form.properties, 'field', param, 'field', check);
    if (owner && member !== undefined) return [{ owner, member, path: [...owner.path, member].join('.') }];
    isComplete = false;
    return [];
  }

  const sources = select(element, ns.ui, 'params', 'param')
    .filter((param) => param.attributes.has('field'))
    .flatMap((param) => fieldOf(param).map((field) => ({ ...field, name: parameterName(param, check) })));
  const isOfRow = ({ owner }: { owner: Site }): boolean => owner === site && site.form.object.kind === 'list';
  const results = element
    .children('result', ns.ui)
    .flatMap((result) =>
      result
        .children('param', ns.ui)
        .flatMap((param) => fieldOf(param, result).map(({ path }) => [path, parameterName(param, check)] as const)),
    );
  const display = element.child('display', ns.ui);
  const link = {
    at: site.path.join('.') || undefined,
    label: display?.attribute('title'),
    values: fixedValues(element, check),
    from: recordOf(sources.filter((source) => !isOfRow(source)).map(({ name, path }) => [name, path])),
    fromRow: recordOf(sources.filter(isOfRow).map(({ name, member }) => [name, member])),
    result: recordOf(results),
    column: display?.attributes.has('on-field')
      ? memberNamed(site.form.properties, 'field', display, 'on-field', check)
      : undefined,
    onSelection: check.flag(display, 'on-selection') || undefined,
  };
  return isComplete ? link : undefined;
}
