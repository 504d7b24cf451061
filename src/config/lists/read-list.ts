/** Gets a list from its file or URL. What goes wrong is thrown as a UserError, whose message follows the list's name. */
import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { parse as parseYaml } from 'yaml';
import { codeOf, messageOf, UserError } from '../../common/errors.ts';
import { VERSION } from '../../common/package.ts';
import { decodeTextFile } from '../../common/text-file.ts';
import { readCsv } from './csv.ts';
import type { ListContent, ListSource } from './model.ts';
import { readTargetGroups } from './target-groups.ts';

const TIMEOUT_SECONDS = 30;

export async function readList(source: ListSource): Promise<ListContent> {
  return parseList(await fetchList(source, new AbortController().signal), source);
}

export async function fetchList(source: ListSource, stop: AbortSignal): Promise<Buffer> {
  const over = new AbortController();
  const abort = (): void => over.abort(new UserError(`gave no whole answer in ${TIMEOUT_SECONDS} s`));
  const timer = setTimeout(abort, TIMEOUT_SECONDS * 1000);
  stop.addEventListener('abort', abort);
  try {
    const { signal } = over;
    const body = source.isUrl ? await request(source, signal) : createReadStream(source.location, { signal });
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of body) {
      length += chunk.length;
      if (length > source.maxBytes)
        throw new UserError(`is larger than --config.max-file-bytes (${source.maxBytes})`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = (error instanceof Error && error.cause) || error;
    throw new UserError(`cannot be read (${codeOf(cause) ?? messageOf(cause)})`);
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
    over.abort();
  }
}

export async function parseList(
  bytes: Buffer,
  { location, isUrl, columns }: ListSource,
): Promise<ListContent> {
  if (!isUtf8(bytes) || bytes.includes(0))
    throw new UserError('is not UTF-8 text; in a spreadsheet, save it as "CSV UTF-8"');
  const text = new TextDecoder().decode(bytes);
  const isYaml = !isUrl && /\.ya?ml$/i.test(location);
  if (!isUrl && !isYaml && !/\.json$/i.test(location)) return readCsv(text, columns);
  let groups: unknown;
  try {
    groups = isYaml ? parseYaml(text, { schema: 'failsafe', merge: true }) : JSON.parse(text);
  } catch (error) {
    throw new UserError(`is not ${isYaml ? 'YAML' : 'JSON'}: ${messageOf(error).split(':\n')[0]}`);
  }
  return readTargetGroups(groups, columns);
}

/** `fetch` follows redirects, and keeps the token from any other origin. */
async function request(
  { location, token }: ListSource,
  signal: AbortSignal,
): Promise<AsyncIterable<Uint8Array>> {
  const headers = {
    accept: 'application/json',
    'user-agent': `mibmeter/${VERSION}`,
    ...(token && { authorization: `${token.type} ${await readToken(token.file)}` }),
  };
  const { status, body } = await fetch(location, { headers, signal });
  if (status === 200 && body !== null) return body;
  const advice = status === 401 || status === 403 ? '; check `token_file` and `token_type`' : '';
  throw new UserError(`answered with HTTP status ${status}${advice}`);
}

/** It is read for each request, so a new token needs no reload. */
async function readToken(file: string): Promise<string> {
  const bytes = await readFile(file).catch((error) => {
    throw new UserError(`needs the token in ${file}, which cannot be read (${codeOf(error)})`);
  });
  const token = decodeTextFile(bytes).trim();
  // Were it left to `fetch`, its error would quote the token.
  if (/^[!-~]+$/.test(token)) return token;
  throw new UserError(`needs ${file} to hold a token and nothing else`);
}
