import assert from 'node:assert/strict';
import { startAgent } from '../../src/simulator/agent.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { labMibs } from './lab-mib.ts';

/** Tests that each bring a module. They share one exporter, since it takes a while to start. */
export function moduleCases(otherSections = {}) {
  const modules = {};
  const keep = cleanUpAfterEach();
  let exporter;
  before(async () => {
    exporter = await startExporter({
      config: { ...otherSections, modules },
      args: [`--mibs.dir=${labMibs()}`],
    });
  });
  after(() => exporter?.stop());

  /** `check` gets a function that scrapes the module, the agent and the exporter. */
  function test(title: string, module: object, agentOptions: object, check) {
    const name = `module_${Object.keys(modules).length}`;
    modules[name] = module;
    it(title, async () => {
      const agent = await keep(startAgent({ history: 1000, ...agentOptions }));
      await check(() => exporter.scrape(agent.address, { module: name }), agent, exporter);
    });
  }

  /** The module gives exactly these series from these values. */
  function gives(title: string, module: object, values: object, series: Record<string, number>) {
    test(title, module, { values }, async (scrape) =>
      assert.deepEqual((await scrape()).metrics.device, series),
    );
  }

  return { test, gives, modules };
}

/** A column's values, for the rows 1, 2 and so on. */
export function column(oid: string, values: readonly object[]) {
  return Object.fromEntries(values.map((value, at) => [`${oid}.${at + 1}`, value]));
}

export const askedFor = (agent) => agent.requests.flatMap(({ oids }) => oids);
