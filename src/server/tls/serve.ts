/** Puts a web config file into force. */
import { createServer } from 'node:http';
import type { RequestHandler } from 'express';
import type { Logger } from '../../common/log.ts';
import { sendText } from '../http/respond.ts';
import { BasicAuth } from './basic-auth.ts';
import type { WebConfig } from './model.ts';
import { SettingsFile } from './settings-file.ts';
import { createTlsServer } from './tls-server.ts';
import { TokenBucket } from './token-bucket.ts';

export function webConfigOf(path: string, log: Logger): WebConfig {
  const file = new SettingsFile(path, log);
  const guard = guardOf(file);
  const { tls } = file.current();
  if (tls === undefined) return { scheme: 'http', guard, createServer };
  return {
    scheme: 'https',
    guard,
    createServer: (app) => createTlsServer(app, () => file.current().tls ?? tls, log),
  };
}

function guardOf(file: SettingsFile): RequestHandler {
  const auth = new BasicAuth();
  const bucket = new TokenBucket();
  return async (request, response, next) => {
    const { headers, users, rateLimit } = file.current();
    for (const [name, value] of headers) response.setHeader(name, value);
    const verdict = users.size === 0 ? 'accepted' : await auth.check(request, users);
    if (verdict === 'refused') {
      response.setHeader('WWW-Authenticate', 'Basic realm="mibmeter", charset="UTF-8"');
      return sendText(response, 401, 'Unauthorized');
    }
    if (verdict === 'busy') return sendText(response, 429, 'Too many passwords are waiting to be checked');
    // After the password, so that strangers cannot use up the rate limit.
    if (rateLimit && !bucket.take(rateLimit, performance.now())) {
      return sendText(response, 429, 'Too many requests for the rate_limit in the web config');
    }
    next();
  };
}
