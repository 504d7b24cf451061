/**
 * The container's health check. It finds the address in the exporter's own flags and variables, and needs no
 * password or certificate: being turned away shows as well as a 200 that requests are answered.
 * Where several exporters run, its one argument is the process id of one, or of what started it.
 */
import { get } from 'node:http';
import { Command } from 'commander';
import { codeOf } from '../common/errors.ts';
import { findExporterProcess } from './exporter-process.ts';
import { addFlags, readFlags } from './flags/flag.ts';
import { SERVE_FLAGS } from './flags/flags.ts';

/** Just inside the Dockerfile's timeout. */
const TIMEOUT_MILLIS = 8000;
const LIVE_STATUSES = [200, 401, 429];

const flags = { addresses: SERVE_FLAGS.listenAddresses, webConfig: SERVE_FLAGS.webConfigFile };
const { args = [], env = {} } = findExporterProcess(process.argv[2]) ?? {};
Object.assign(process.env, env);
const command = addFlags(new Command(), flags).allowUnknownOption().allowExcessArguments();
const { addresses, webConfig } = readFlags(command.parse(args, { from: 'user' }), flags);
const { host = '127.0.0.1', port } = addresses[0] ?? {};

function report(isHealthy: boolean, finding: string): never {
  process.stdout.write(`${isHealthy ? 'Healthy' : 'Unhealthy'}: ${finding}\n`);
  process.exit(isHealthy ? 0 : 1);
}

get({ host, port, path: '/-/healthy', timeout: TIMEOUT_MILLIS })
  .on('response', ({ statusCode = 0 }) => report(LIVE_STATUSES.includes(statusCode), `HTTP ${statusCode}`))
  .on('timeout', () => report(false, 'no answer'))
  .on('error', (error) => {
    // A TLS server reads plain HTTP, then hangs up or sends an alert.
    const isTls = webConfig !== undefined && /^(ECONNRESET|HPE_)/.test(codeOf(error) ?? '');
    report(isTls, isTls ? 'the TLS port answers' : error.message);
  });
