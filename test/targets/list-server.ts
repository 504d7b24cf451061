import { once } from 'node:events';
import { createServer } from 'node:http';

/** An endpoint of HTTP service discovery. A test may change what it holds. */
export async function startListServer(authorization: string | undefined, groups: unknown) {
  const server = createServer((request, response) => {
    if (state.hangs) return;
    if (request.headers.authorization !== state.authorization) return response.writeHead(403).end();
    response.end(typeof state.groups === 'string' ? state.groups : JSON.stringify(state.groups));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const state = {
    url: `http://127.0.0.1:${server.address().port}/devices/`,
    authorization,
    groups,
    hangs: false,
    close: () => server.close().closeAllConnections(),
  };
  return state;
}

export async function namesOn(exporter): Promise<string[]> {
  return JSON.parse((await exporter.get('/sd')).text).flatMap(({ targets }) => targets);
}
