import { startAgent } from '../../src/simulator/agent.ts';

/** Agents on 127.0.0.1, 127.0.0.2 and so on, with one port. `network` covers just their sockets. */
export async function startAgentsOnOnePort(...options) {
  for (let tries = 0; ; tries++) {
    const agents = [];
    const close = () => Promise.all(agents.map((agent) => agent.close()));
    try {
      for (const [at, own] of options.entries())
        agents.push(await startAgent({ host: `127.0.0.${at + 1}`, port: agents[0]?.port, ...own }));
      return { agents, port: agents[0].port, network: `127.0.0.1-127.0.0.${agents.length}`, close };
    } catch (error) {
      await close();
      if (tries === 5) throw error;
    }
  }
}
