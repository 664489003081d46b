// pnpm bench [topic [arguments…]]: installs the peers, then runs each benchmark in a process of its own.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = import.meta.dirname;
const topics = readdirSync(folder)
  .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
  .map((file) => file.slice(0, -'.ts'.length));
const [chosen, ...rest] = process.argv.slice(2);

function run(
  command: string,
  args: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv; shell?: boolean },
): void {
  const { status } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

if (chosen !== undefined && !topics.includes(chosen)) {
  console.error(`There is no benchmark "${chosen}". Choose one of: ${topics.join(', ')}.`);
  process.exit(1);
}
const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
if (Object.keys(dependencies).some((peer) => !existsSync(join(folder, 'node_modules', peer)))) {
  // Two peers ask for Node 22, which is installed for them here.
  const options = ['--engine-strict=false', '--no-audit', '--no-fund', '--loglevel=error'];
  run('npm', ['install', '--ignore-scripts', ...options], { cwd: folder, shell: process.platform === 'win32' });
}
for (const topic of chosen === undefined ? topics : [chosen]) {
  console.log(`\n# ${topic}`);
  const program = ['--expose-gc', '--import', 'tsx', join(folder, `${topic}.ts`), ...rest];
  run(process.execPath, program, { env: { ...process.env, NODE_ENV: 'production' } });
}
