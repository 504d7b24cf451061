import type { Command } from 'commander';
import { UserError } from '../common/errors.ts';
import { escapeControls } from '../common/log.ts';
import { isNumericOid } from '../common/oid.ts';
import { describeNode, formatDiagnostic, nodeFacts } from '../mib/describe.ts';
import type { MibNode, MibTree } from '../mib/model.ts';
import { print } from './terminal.ts';

type OpenTree = (command: Command) => MibTree | Promise<MibTree>;

export function addMibCommand(program: Command, openTree: OpenTree): void {
  const mib = program
    .command('mib')
    .description('look into MIBs and check them')
    .addHelpText('after', examples('show ifHCInOctets', 'list IF-MIB', 'lint ACME-MIB.txt'));
  mib
    .command('show')
    .description('describe one object')
    .argument('<name-or-oid>', 'a name, MODULE::name or a numeric OID, with or without an instance')
    .addHelpText('after', examples('show ifHCInOctets', 'show IF-MIB::ifTable', 'show 1.3.6.1.2.1.1.3.0'))
    .action(async (wanted: string, _options: unknown, command: Command) =>
      show(await openTree(command), wanted),
    );
  mib
    .command('list')
    .description("list a module's objects in OID order")
    .argument('<module>', 'the name of a MIB module')
    .option('--json', 'print a JSON array')
    .addHelpText('after', examples('list IF-MIB', 'list ACME-MIB --mibs.dir ./mibs --json'))
    .action(async (module: string, options: { json?: boolean }, command: Command) =>
      list(await openTree(command), module, options.json === true),
    );
  mib
    .command('lint')
    .description('check MIB files; the exit status is not zero if any has an error')
    .argument('<file...>', 'MIB files or folders; imports are looked for beside them and in --mibs.dir')
    .addHelpText('after', examples('lint ACME-MIB.txt', 'lint new/*.mib --mibs.dir ./mibs'))
    .action(async (files: string[], _options: unknown, command: Command) =>
      lint(await openTree(command), files),
    );
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  mibmeter mib ${line}`).join('\n')}`;
}

function show(tree: MibTree, wanted: string): void {
  const { node, suffix } = isNumericOid(wanted) ? byOid(tree, wanted) : byName(tree, wanted);
  const instance = suffix === '' ? [] : [['Instance', suffix]];
  printLines(process.stdout, aligned([...nodeFacts(node), ...instance]));
  printProblems(tree, node.module);
}

function byOid(tree: MibTree, wanted: string): { node: MibNode; suffix: string } {
  const oid = wanted.replace(/^\./, '');
  const node = tree.locate(oid);
  if (node !== undefined && (node.oid === oid || node.syntax !== undefined)) {
    return { node, suffix: oid.slice(node.oid.length + 1) };
  }
  const nearest = node === undefined ? '' : `, which is below ${node.module}::${node.name} (${node.oid})`;
  throw new UserError(`no MIB defines ${oid}${nearest}; add its MIB to --mibs.dir`);
}

function byName(tree: MibTree, wanted: string): { node: MibNode; suffix: string } {
  const [name = '', ...instance] = wanted.split('.');
  const node = tree.find(name);
  if (node === undefined) throw new UserError(escapeControls(tree.explainMissing(name)));
  return { node, suffix: instance.join('.') };
}

function list(tree: MibTree, module: string, asJson: boolean): void {
  const nodes = tree.allNodesOf(module);
  if (nodes === undefined) throw new UserError(escapeControls(tree.explainMissing(`${module}::`)));
  const lines = asJson
    ? JSON.stringify(nodes.map(describeNode), undefined, 2).split('\n')
    : aligned(
        nodes.map(({ name, oid, kind, syntax }) => [
          name,
          oid,
          kind,
          syntax?.conventions[0] ?? syntax?.base ?? '',
        ]),
      );
  printLines(process.stdout, lines);
  printProblems(tree, module);
}

function lint(tree: MibTree, files: readonly string[]): void {
  const diagnostics = tree.lint(files);
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const summary = `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`;
  printLines(process.stdout, diagnostics.map(formatDiagnostic));
  if (errors > 0) throw new UserError(summary);
  printLines(process.stdout, [summary]);
}

/** Says what is missing from the answer, and when another file could have given a different one. */
function printProblems(tree: MibTree, module: string): void {
  const problems = tree
    .diagnostics()
    .filter(
      ({ severity, code, message }) =>
        severity === 'error' ||
        code === 'ambiguous-name' ||
        code === 'skipped-file' ||
        (code === 'duplicate-module' && message.startsWith(`${module} `)),
    );
  printLines(process.stderr, problems.map(formatDiagnostic));
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths?.[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

function printLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  print(lines.map((line) => `${escapeControls(line)}\n`).join(''), stream);
}
