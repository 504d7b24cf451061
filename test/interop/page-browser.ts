import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { findProgram } from '../support/programs.ts';

/** For a suite: gives each test a new page in Debian's Chromium, and fails it if the page complains or looks elsewhere. */
export function pageForEachTest(onPage) {
  let [browser, page, complaints, origins] = [];
  before(async () => {
    browser = await chromium.launch({
      executablePath: findProgram('chromium'),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--host-resolver-rules=MAP plain.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
        '--no-proxy-server',
      ],
    });
  });
  after(() => browser?.close());

  beforeEach(async () => {
    page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    onPage(page);
    page.setDefaultTimeout(60_000);
    [complaints, origins] = [[], new Set()];
    page.on('pageerror', (error) => complaints.push(error.message));
    // What the content security policy refuses is reported here.
    page.on('console', (message) => {
      // A page of plain text names no icon, so the browser guesses.
      const isExpected =
        /status of 400/.test(message.text()) || message.location().url.endsWith('/favicon.ico');
      if (!isExpected) complaints.push(message.text());
    });
    page.on('request', (sent) => origins.add(new URL(sent.url()).hostname));
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(complaints, []);
    assert.deepEqual(
      [...origins].filter((host) => host !== '127.0.0.1' && host !== 'plain.test'),
      [],
    );
  });
}
