import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type DefaultTheme, defineConfig } from 'vitepress';

const pages = join(import.meta.dirname, '../pages');
const textOf = (page: string): string => readFileSync(join(pages, page), 'utf8');

function itemOf(page: string): DefaultTheme.SidebarItem {
  return { text: /^# (.+)/m.exec(textOf(page))?.[1]?.replace(/[`\\]/g, ''), link: `/${page.replace(/\.md$/, '')}` };
}

/** The README's table of the manual has a row for each section, and so decides the order of the pages. */
function sections(): DefaultTheme.SidebarItem[] {
  const [, manual = ''] = textOf('index.md').split(/^## Manual$/m);
  return [...manual.matchAll(/^\| *([^|]+?) *\|(.*\]\(.*)\|$/gm)].map(([, text, links = '']) => ({
    text,
    items: [...links.matchAll(/\]\((.+?\.md)\)/g)].map(([, page = '']) => itemOf(page)),
  }));
}

const generated = readdirSync(join(pages, 'docs/api')).map((file) => itemOf(`docs/api/${file}`));

export default defineConfig({
  title: 'Mortise',
  description: 'Typed contracts, forms and screens from one description of your services.',
  srcDir: 'pages',
  outDir: 'dist',
  ignoreDeadLinks: 'localhostLinks',
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    sidebar: [...sections(), { text: 'Every export, element and setting', items: generated }],
  },
  markdown: {
    // The pages are plain Markdown, in which braces and angle brackets are text.
    attrs: { disable: true },
    html: false,
    config({ renderer: { rules } }) {
      for (const name of ['text', 'code_inline'] as const) {
        const rule = rules[name];
        if (rule) rules[name] = (...given) => rule(...given).replaceAll('{{', '&#123;&#123;');
      }
    },
  },
  vite: { logLevel: 'error' },
});
