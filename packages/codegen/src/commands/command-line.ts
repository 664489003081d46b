import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { configName } from '../config/config-name.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { shownPath } from '../files/paths.js';
import { chooseModels, type ModelFlags } from './choose-models.js';
import { clean } from './clean.js';
import { generate } from './generate.js';
import { init } from './init.js';
import { type PreviewFlags, preview } from './preview.js';
import { count, describeChanges, describeStaleness, report, type Terminal } from './report.js';
import { watch } from './watch.js';

interface GenerateFlags extends ModelFlags {
  readonly check?: boolean;
  readonly watch?: boolean;
  readonly quiet?: boolean;
}

/** What a run of the command talks to. The signal ends `--watch` and a preview. */
export interface Surroundings {
  readonly terminal?: Terminal;
  readonly signal?: AbortSignal;
}

/** Runs the `mortise` command with the arguments that follow its name, and gives its exit status. */
export async function runCommand(args: string[], { terminal = console, signal }: Surroundings = {}): Promise<number> {
  let ok = true;
  const program = new Command('mortise')
    .description('Turns a Xomega, Beef, OpenAPI or RAD model into a TypeScript SDK.')
    .version(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version)
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({
      writeOut: (text) => terminal.log(text.trimEnd()),
      writeErr: (text) => terminal.error(text.trimEnd()),
    })
    .exitOverride();
  const configOption = new Option('-c, --config <file>', `the configuration (default: ${configName})`);
  const collect = (value: string, values: string[] = []): string[] => [...values, value];

  program
    .command('init')
    .description(`write a ${configName}, and a small model to start from`)
    .argument('[model]', 'a model that you have, in place of the small one')
    .option('-o, --out <dir>', 'the folder for the SDK', 'src/sdk')
    .action((model: string | undefined, { out }: { out: string }) => {
      const diagnostics = new Diagnostics();
      const created = init(model, out, diagnostics);
      report(terminal, diagnostics.all, `Created ${created.join(' and ')}. Next, run: npx mortise generate`);
      ok = !diagnostics.hasErrors;
    });

  program
    .command('generate')
    .description('generate the SDK of a model, or of each model in the configuration')
    .argument('[model...]', "the model's files or folders; the format is recognised from their content")
    .option('-o, --out <dir>', 'the folder for the SDK; without it, the configuration is used')
    .addOption(configOption)
    .option('-s, --service <name>', 'only this service and what it needs (repeatable)', collect)
    .option('-f, --file <path>', 'only what this file or folder declares and needs (repeatable)', collect)
    .option('--layout <path>', 'the path of each file in the output, with {Module/} and {File}')
    .addOption(new Option('--int64 <type>', 'what a 64-bit integer is in code').choices(['number', 'bigint']))
    .addOption(new Option('--criteria <style>', 'how .xom criteria travel').choices(['flat', 'operators']))
    .option('--encoding <name>', 'the encoding of files that neither state one nor are UTF-8')
    .option('-w, --watch', 'generate again whenever the model or the configuration changes')
    .addOption(new Option('--check', 'write nothing, and fail if the output is stale').conflicts('watch'))
    .option('-q, --quiet', 'print errors only')
    .action(async (paths: string[], flags: GenerateFlags) => {
      if (flags.watch) {
        if (!flags.quiet) terminal.log('Watching for changes. Press Ctrl+C to stop.');
        await watch(async () => (await generateOnce(paths, flags, terminal)).inputs, signal);
      } else ({ ok } = await generateOnce(paths, flags, terminal));
    });

  program
    .command('explain')
    .description('show what was recognised in a model, by which rule, and the setting that corrects it')
    .argument('[model]', "the model's file or folder; by default the models in the configuration")
    .argument('[resource]', 'only this resource')
    .addOption(configOption)
    .action(async (model: string | undefined, resource: string | undefined, flags: ModelFlags) => {
      const { explain } = await import('./explain.js');
      ok = await explain([model ?? [], resource ?? []].flat(), flags, terminal);
    });

  program
    .command('preview')
    .description("serve a model's screens with no project, and reload them when it changes")
    .argument('[model...]', "the model's files or folders; by default the models in the configuration")
    .option('-p, --port <number>', 'the port on localhost', portOf)
    .option('--api <address>', 'the base URL of a running server, to use in place of mocks')
    .addOption(configOption)
    .action(async (paths: string[], flags: PreviewFlags) => {
      ok = await preview(paths, flags, terminal, signal);
    });

  program
    .command('clean')
    .description('remove the generated files, and keep customised subclasses and all others')
    .option('-o, --out <dir>', 'the folder of the SDK; without it, those in the configuration')
    .addOption(configOption)
    .action(async ({ out, config }: ModelFlags) => {
      const chosen = out === undefined ? await chooseModels([], { config }) : { models: [{ out }], diagnostics: [] };
      const outcome = await clean(chosen.models.map((model) => model.out));
      const diagnostics = [...chosen.diagnostics, ...outcome.diagnostics];
      report(terminal, diagnostics, `${count(outcome.removed.length, 'file')} removed.`);
      ok = outcome.ok && chosen.models.length > 0;
    });

  try {
    await program.parseAsync(args, { from: 'user' });
    return ok ? 0 : 1;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    throw error;
  }
}

function portOf(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a whole number up to 65535.');
}

async function generateOnce(
  paths: string[],
  flags: GenerateFlags,
  terminal: Terminal,
): Promise<{ ok: boolean; inputs: string[] }> {
  const { models, diagnostics, inputs } = await chooseModels(paths, flags);
  const outcome = await generate(models, { check: flags.check });
  const outputs = models.map(({ out }) => shownPath(out));

  const isStale = !outcome.ok && outcome.written.length + outcome.removed.length > 0;
  const gaps = outcome.shortfalls
    ? `\n${outcome.shortfalls}. Run 'mortise explain${paths[0] ? ` ${paths[0]}` : ''}' to see why.`
    : '';
  const summary = flags.check ? `${outputs.join(', ')}: up to date.` : describeChanges(outcome, outputs) + gaps;
  if (isStale) terminal.error(describeStaleness(outcome));
  else report(terminal, [...diagnostics, ...outcome.diagnostics], summary, flags.quiet);
  return { ok: outcome.ok && models.length > 0, inputs: [...inputs, ...outcome.inputs] };
}
