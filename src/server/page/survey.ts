/** The routes that ask every target. */
import type { Request, RequestHandler, Response } from 'express';
import { UserError } from '../../common/errors.ts';
import { BadRequest } from '../../scrape/model.ts';
import type { Survey } from '../../targets/survey.ts';
import { hangUpOf, sendText } from '../http/respond.ts';
import { mostAtOnceOf } from './checker.ts';
import type { PageParts } from './page.ts';
import type { ScrapeHistory } from './scrape-history.ts';

const TIMEOUT_MILLIS = 60_000;

/** One runs at a time, and `busy` says so. It stops when the reader leaves. */
export function surveyHandler(
  { plans, targets, scraper, snmp }: PageParts,
  history: ScrapeHistory,
  busy: string,
  answer: (survey: Survey, request: Request, response: Response) => Promise<void>,
): RequestHandler {
  let isBusy = false;
  return async (request, response) => {
    if (isBusy) return sendText(response, 429, `${busy}; try again when it has finished`);
    const limits = { timeoutMillis: TIMEOUT_MILLIS, signal: hangUpOf(response) };
    const survey: Survey = {
      ...limits,
      plan: plans.current,
      targets: [...targets.current.keys()],
      jobOf: (query) => {
        // A reload may have removed it, and its name must not be taken for an address.
        if (!targets.current.has(query.target)) throw new UserError('It is no longer a target');
        return targets.jobOf(query);
      },
      scrape: (job, { isTrial } = {}) =>
        scraper.scrape(job, {
          ...history.markAsProbe(job, isTrial),
          ...limits,
          isOneOff: true,
          isProbe: true,
        }),
      access: scraper.access,
      mostAtOnce: mostAtOnceOf(snmp),
    };
    isBusy = true;
    try {
      await answer(survey, request, response);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      sendText(response, error instanceof BadRequest ? 400 : 409, error.message);
    } finally {
      isBusy = false;
    }
  };
}
