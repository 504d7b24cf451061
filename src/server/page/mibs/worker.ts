/** The thread that `thread.ts` starts. It answers questions until it is sent null. */
import { parentPort, workerData } from 'node:worker_threads';
import { openMibTree } from '../../../mib/tree.ts';
import { articleOf } from './article.ts';
import type { Answer, Question } from './model.ts';
import { MibIndex } from './search.ts';

const index = new MibIndex(() => openMibTree(workerData));

parentPort?.on('message', (question: Question | null) => {
  // In a worker, this ends the thread alone.
  if (question === null) process.exit();
  else parentPort?.postMessage(answerTo(question));
});

function answerTo({ about, text, takenNames }: Question): Answer {
  if (about === 'search') return { found: index.search(text) };
  const article = articleOf(index.tree, text, takenNames);
  if (typeof article === 'string') return { status: 404, problem: article };
  const { offered, ...found } = article;
  return { found, offered };
}
