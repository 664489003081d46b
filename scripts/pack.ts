// Packs every package into tarballs/, from a clean build: tsc never removes the output of a file that is gone.
import { execSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const builds = readdirSync(join(root, 'packages')).map((name) => join('packages', name, 'dist'));

for (const folder of ['tarballs', ...builds]) rmSync(join(root, folder), { recursive: true, force: true });
execSync('pnpm build', { cwd: root, stdio: 'inherit' });
// Each package's prepack script would only build again.
execSync('pnpm --filter "./packages/*" --config.ignore-scripts=true pack --pack-destination tarballs', { cwd: root });
for (const tarball of readdirSync(join(root, 'tarballs'))) console.log(join('tarballs', tarball));
