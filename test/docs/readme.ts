/** The README's examples as they are written, but with loopback in place of the example addresses. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { counter32, integer } from '../../src/simulator/values.ts';
import { CLEAN_ENV, folderWith, MAIN } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { freePort, startProgram } from '../support/programs.ts';

const FCS_ERRORS = { '1.3.6.1.2.1.10.7.2.1.1.1': integer(1), '1.3.6.1.2.1.10.7.2.1.3.1': counter32(17) };

/** Starts the device that the README speaks of, and writes the files that it shows to a new folder. */
export async function followReadme(keep, community: string) {
  const device = await keep(startAgent({ community, values: { ...switchValues(1), ...FCS_ERRORS } }));
  const address = `127.0.0.1:${await freePort()}`;
  const text = readFileSync(packagePath('README.md'), 'utf8')
    .replaceAll('192.0.2.0/24', '127.0.0.0/24')
    .replaceAll('192.0.2.1', device.address)
    .replaceAll('localhost:9116', address);
  const files = Object.fromEntries(
    [...text.matchAll(/^```yaml\n# (\S+)\n(.*?)^```/gms)].map((match) => match.slice(1)),
  );
  const folder = folderWith(files);
  const commands = [...text.matchAll(/^```sh\n(.*?)^```/gms)].flatMap(
    ([, block]) => block.match(/^mibmeter\b.*/gm) ?? [],
  );

  /** Gives a line to a shell in that folder. */
  function run(line: string) {
    const env = {
      NODE: process.execPath,
      MAIN,
      FOLDER: folder,
      XDG_STATE_HOME: folder,
      MIBMETER_WEB_LISTEN_ADDRESS: address,
    };
    return keep(
      startProgram('sh', ['-c', `cd "$FOLDER"; mibmeter() { exec "$NODE" "$MAIN" "$@"; }; ${line}`], {
        ...CLEAN_ENV,
        ...env,
      }),
    );
  }

  async function serve(line: string) {
    const exporter = await run(line);
    await exporter.waitUntil(() => exporter.output().includes('Listening'));
    return exporter;
  }

  return { device, address, files, commands, run, serve };
}
