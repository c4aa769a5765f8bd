import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import type { Message, Report } from '../../src/web/messages';
import { Supervisor } from '../../src/web/supervisor';

interface FakeWorker {
  say(news: string | Report): void;
  heard: Message[];
  isTerminated: boolean;
}

const uri = 'file:///Main.lean';
const start = { line: 0, character: 0 };

/** A supervisor whose first worker is initialized and has a document open. */
function session(context: TestContext) {
  context.mock.timers.enable({ apis: ['setInterval'] });
  const workers: FakeWorker[] = [];
  const received: unknown[] = [];
  const failures: string[] = [];
  const supervisor = new Supervisor(
    (say) => {
      const worker: FakeWorker = { say, heard: [], isTerminated: false };
      workers.push(worker);
      return {
        postMessage: (text) => worker.heard.push(JSON.parse(text) as Message),
        terminate: () => (worker.isTerminated = true),
      };
    },
    {
      receive: (text) => received.push(JSON.parse(text)),
      log: (text) => assert.fail(text),
      failed: (text) => failures.push(text),
    },
  );
  const send = (message: Message) => supervisor.send(JSON.stringify(message));
  const latest = () => workers.at(-1) ?? assert.fail();
  send({ id: 0, method: 'initialize' });
  latest().say('{"id":0,"result":{}}');
  send({ method: 'textDocument/didOpen', params: { textDocument: { uri, languageId: 'lean', version: 1, text: 'b' } } });
  received.length = 0;
  return {
    workers,
    received,
    failures,
    send,
    latest,
    wait: (seconds: number) => Array.from({ length: seconds }, () => context.mock.timers.tick(1000)),
    edit: () =>
      send({
        method: 'textDocument/didChange',
        params: { textDocument: { uri, version: 2 }, contentChanges: [{ range: { start, end: start }, text: 'a' }] },
      }),
  };
}

test('a new worker is told the edited text, and the client only that its request was cancelled', (context) => {
  const { workers, received, failures, send, latest, edit } = session(context);
  edit();
  send({ id: 1, method: 'textDocument/hover' });
  latest().say({ kind: 'died', reason: 'out of memory' });
  latest().say('{"id":0,"result":{}}');
  workers[0]?.say('{"method":"late"}');

  assert.ok(workers[0]?.isTerminated);
  assert.deepEqual(latest().heard, [
    { id: 0, method: 'initialize' },
    { method: 'textDocument/didOpen', params: { textDocument: { uri, languageId: 'lean', version: 2, text: 'ab' } } },
  ]);
  assert.deepEqual(received, [{ jsonrpc: '2.0', id: 1, error: { code: -32800, message: 'The server was stopped.' } }]);
  assert.deepEqual(failures, ['TinyLean stopped: out of memory. It has been restarted.']);
});

test('a text that stalls two workers gets no third until it is edited', (context) => {
  const { workers, failures, wait, edit } = session(context);
  wait(100);
  assert.deepEqual(
    workers.map(({ isTerminated }) => isTerminated),
    [true, true],
  );
  assert.match(failures.at(-1) ?? '', /did not answer.*when you edit/);
  edit();
  assert.equal(workers.length, 3);
});

test('a worker that is alive is kept, but an edit does not wait for one that is stuck', (context) => {
  const { workers, latest, wait, edit } = session(context);
  for (let round = 0; round < 10; round++) {
    wait(5);
    edit();
    latest().say({ kind: 'alive' });
  }
  assert.equal(workers.length, 1);
  wait(10);
  edit();
  assert.equal(workers.length, 2);
});
