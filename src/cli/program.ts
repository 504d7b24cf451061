/** The commands. Each loads its own code when it runs, so that none pays for another's packages. */
import { Command } from 'commander';
import { UserError } from '../common/errors.ts';
import { VERSION } from '../common/package.ts';
import { addFlags, type Flags, readFlags } from './flags/flag.ts';
import {
  DEMO_FLAGS,
  DISCOVER_FLAGS,
  EXPLORE_FLAGS,
  MIB_FLAGS,
  RECORD_FLAGS,
  SCRAPE_FLAGS,
  SERVE_FLAGS,
  SIMULATE_FLAGS,
} from './flags/flags.ts';
import { INVENTORY_FLAGS, LOCATE_FLAGS } from './flags/inventory-flags.ts';
import { mibOptionsOf } from './flags/settings.ts';
import { addMibCommand } from './mib-command.ts';

const ENVIRONMENT_NOTE = 'Every flag can also be a variable: --storage.path is MIBMETER_STORAGE_PATH.';

export async function runProgram(args: readonly string[]): Promise<void> {
  const program = buildProgram();
  const ordered = withCommandFirst(program, args);
  refuseShortenedFlags(program, ordered);
  await program.parseAsync(ordered, { from: 'user' });
}

export function buildProgram(): Command {
  const program = new Command('mibmeter')
    .description('SNMP exporter for Prometheus and OpenTelemetry')
    .version(`mibmeter, version ${VERSION}`, '--version');
  const add = (usage: string, description: string, flags: Flags, ...examples: string[]): Command =>
    addFlags(program.command(usage).description(description), flags).addHelpText(
      'after',
      `\n${ENVIRONMENT_NOTE}\n\nExamples:\n${examples.map((line) => `  mibmeter ${line}`).join('\n')}`,
    );

  const serve = add(
    'serve',
    'run the exporter (the default)',
    SERVE_FLAGS,
    '--config.file modules.yml --mibs.dir ./mibs',
    '--discover 192.0.2.0/24',
    '--target 192.0.2.1 --module auto --snmp.community-file /run/secrets/community',
  ).action(async (_, command) => (await import('./serve.ts')).serve(readFlags(command, SERVE_FLAGS)));
  add(
    'demo',
    'run the exporter beside a simulated fleet',
    DEMO_FLAGS,
    'demo',
    'demo --web.listen-address 127.0.0.1:8080',
  ).action(async (_, command) => (await import('./demo.ts')).demo(readFlags(command, DEMO_FLAGS)));
  add(
    'scrape <target>',
    "print one device's metrics",
    SCRAPE_FLAGS,
    'scrape 192.0.2.1 --module auto --snmp.community public',
    'scrape tcp://192.0.2.1:1161 --walk ifXTable --debug',
  ).action(async (target, _, command) =>
    (await import('./scrape.ts')).scrape(target, readFlags(command, SCRAPE_FLAGS)),
  );
  add(
    'discover <network...>',
    'list the SNMP devices in CIDR ranges, first-last ranges and addresses',
    DISCOVER_FLAGS,
    'discover 192.0.2.0/24',
    'discover 192.0.2.10-192.0.2.50 --auth core --auth secure --format yaml',
  ).action(async (networks, _, command) =>
    (await import('./discover.ts')).discover(networks, readFlags(command, DISCOVER_FLAGS)),
  );
  add(
    'explore <target> [table...]',
    "list a device's tables, or write a module for some of them",
    EXPLORE_FLAGS,
    'explore 192.0.2.1 --auth core --mibs.dir ./mibs',
    'explore 192.0.2.1 ipAddrTable tcpConnTable --format yaml',
  ).action(async (target, tables, _, command) =>
    (await import('./explore.ts')).explore(target, tables, readFlags(command, EXPLORE_FLAGS)),
  );
  add(
    'inventory [target...]',
    'list the parts of these devices, or of all targets, with their serial numbers',
    INVENTORY_FLAGS,
    'inventory 192.0.2.1 192.0.2.2 --snmp.community public',
    'inventory --config.file modules.yml --format csv',
  ).action(async (targets, _, command) =>
    (await import('./inventory.ts')).inventory(targets, readFlags(command, INVENTORY_FLAGS)),
  );
  add(
    'locate <address> [target...]',
    'find the port that a MAC or IP address is plugged into, on these devices or on all targets',
    LOCATE_FLAGS,
    'locate 00:00:5e:00:53:01 --config.file modules.yml',
    'locate 192.0.2.77 192.0.2.1 192.0.2.2 --snmp.community public --format json',
  ).action(async (address, targets, _, command) =>
    (await import('./locate.ts')).locate(address, targets, readFlags(command, LOCATE_FLAGS)),
  );
  add(
    'check [file...]',
    'check the config and its MIBs; takes the flags of serve',
    SERVE_FLAGS,
    'check modules.yml --mibs.dir ./mibs',
  ).action(async (files, _, command) =>
    (await import('./check.ts')).check(readFlags(command, SERVE_FLAGS), files),
  );
  add(
    'record <target>',
    'write all that a device serves as an .snmprec file',
    RECORD_FLAGS,
    'record 192.0.2.1 --auth core --output switch.snmprec',
  ).action(async (target, _, command) =>
    (await import('./record.ts')).record(target, readFlags(command, RECORD_FLAGS)),
  );
  add(
    'simulate <file>',
    'answer as a recorded device: .snmprec or `snmpwalk` text, gzipped or not',
    SIMULATE_FLAGS,
    'simulate switch.snmprec --listen-address 127.0.0.1:1161 --delay 20ms',
  ).action(async (file, _, command) =>
    (await import('./simulate.ts')).simulate(file, readFlags(command, SIMULATE_FLAGS)),
  );
  addMibCommand(program, async (command) =>
    (await import('../mib/tree.ts')).openMibTree(mibOptionsOf(readFlags(command, MIB_FLAGS))),
  );
  for (const command of program.commands.flatMap(({ commands }) => commands)) addFlags(command, MIB_FLAGS);
  return program.addHelpText('after', ({ error }) => {
    if (!error) serve.outputHelp();
    return '';
  });
}

/** `--community` is too far from `--snmp.community` for commander to suggest it, and it would print the secret. */
function refuseShortenedFlags(program: Command, args: readonly string[]): void {
  const named = (name: string | undefined): Command | undefined =>
    program.commands.find((command) => command.name() === name);
  // The value of an unknown flag may have been taken for the command.
  const command = named(args[0]) ?? args.map(named).find(Boolean) ?? named('serve');
  const options = [program, command, ...(command?.commands ?? [])].flatMap((each) => each?.options ?? []);
  for (const [at, arg] of args.entries()) {
    const [, name] = /^--([\w-]+)(=|$)/.exec(arg) ?? [];
    const isValue = options.some(({ long, required }) => required && long === args[at - 1]);
    if (name === undefined || isValue || options.some(({ long }) => long === `--${name}`)) continue;
    const meant = options.flatMap(({ long }) =>
      long?.endsWith(`.${name}`) && !long.startsWith('--no-') ? long : [],
    );
    if (meant.length > 0)
      throw new UserError(`error: unknown option '--${name}'\n(Did you mean ${meant.join(' or ')}?)`);
  }
}

/** Flags may stand before the command, and with no command it is `serve`. */
function withCommandFirst(program: Command, args: readonly string[]): string[] {
  const takesValue = new Set(
    program.commands.flatMap(({ options }) =>
      options.flatMap(({ required, long }) => (required ? [long] : [])),
    ),
  );
  const at = args.findIndex((arg, index) => !arg.startsWith('-') && !takesValue.has(args[index - 1]));
  if (at >= 0) return [...args.slice(at), ...args.slice(0, at)];
  return args.some((arg) => ['-h', '--help'].includes(arg)) ? ['--help'] : ['serve', ...args];
}
