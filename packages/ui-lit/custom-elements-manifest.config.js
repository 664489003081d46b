const isPublic = ({ privacy = 'public', static: isStatic, name }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#') && !name.endsWith('Callback');

/** Keeps what a user of the elements can reach, under the paths that the package ships. */
const publishedElements = {
  name: 'published-elements',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const modules = manifest.modules.filter(({ declarations }) => declarations.some(({ tagName }) => tagName));
    for (const module of modules) {
      module.declarations = module.declarations.filter(({ tagName }) => tagName);
      for (const element of module.declarations) element.members = element.members?.filter(isPublic);
    }
    const shipped = (key, value) =>
      key === 'path' || key === 'module' ? value.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js') : value;
    manifest.modules = JSON.parse(JSON.stringify(modules), shipped);
  },
};

export default {
  globs: ['src/**/mt-*.ts'],
  exclude: ['**/*.test.ts', '**/*.styles.ts', 'src/fields/controls/**', 'src/views/mt-sublist.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  quiet: true,
  plugins: [publishedElements],
};
