import { Journal } from './journal';
import { heartbeatMilliseconds, type Message, type Report } from './messages';

/** How many heartbeats a worker may miss. They are counted rather than timed, so that a computer may sleep. */
const patience = { alone: 20, whileEditing: 8 };

const requestCancelled = -32800;

export interface RunningWorker {
  postMessage(message: string): void;
  terminate(): void;
}

/** Starts a worker, which says everything through `hear`, even that it could not start. */
export type Launch = (hear: (news: string | Report) => void) => RunningWorker;

export interface Listener {
  /** Takes a message of the protocol. */
  receive(message: string): void;
  log(text: string): void;
  /** The worker was lost. Unless a new one has started, one will at the next edit. */
  failed(explanation: string, hasRestarted: boolean): void;
}

/**
 * Stands between a client and the server's worker, and replaces a worker that dies or is stuck. The new one is told all that the
 * client has said, so the client sees only that its open requests were cancelled.
 */
export class Supervisor {
  private readonly journal = new Journal();
  private readonly unanswered = new Map<Message['id'], string>();
  private readonly watchdog = setInterval(() => this.tick(), heartbeatMilliseconds);
  private worker: RunningWorker | undefined;
  private missedBeats = 0;
  private hasAnswered = false;

  /** Whether a worker has already failed on the present text. */
  private hasFailedOnText = false;

  constructor(
    private readonly launch: Launch,
    private readonly listener: Listener,
  ) {
    this.restart();
  }

  send(text: string): void {
    const message = JSON.parse(text) as Message;
    const isEdit = this.journal.record(message);
    if (message.method !== undefined && message.id !== undefined) {
      this.unanswered.set(message.id, message.method);
    }
    this.hasFailedOnText &&= !isEdit;
    if (isEdit && (!this.worker || (this.hasAnswered && this.missedBeats >= patience.whileEditing))) {
      this.restart();
    } else if (this.worker) {
      this.worker.postMessage(text);
    } else {
      this.cancelRequests();
    }
  }

  restart(): void {
    this.stop();
    const worker: RunningWorker = this.launch((news) => worker === this.worker && this.hear(news));
    this.worker = worker;
    this.missedBeats = 0;
    this.hasAnswered = false;
    this.journal.replay().forEach((message) => worker.postMessage(JSON.stringify(message)));
  }

  dispose(): void {
    clearInterval(this.watchdog);
    this.stop();
  }

  private hear(news: string | Report): void {
    this.missedBeats = 0;
    if (typeof news === 'string') {
      const { id, method } = JSON.parse(news) as Message;
      this.hasAnswered = true;
      // The client has had its answer to a replayed `initialize`.
      if (method !== undefined || this.unanswered.delete(id)) {
        this.listener.receive(news);
      }
    } else if (news.kind === 'log') {
      this.listener.log(news.text);
    } else if (news.kind === 'died') {
      this.fail(`TinyLean stopped: ${news.reason.replace(/\.$/, '')}.`);
    }
  }

  private tick(): void {
    if (this.worker && ++this.missedBeats >= patience.alone) {
      this.fail(`TinyLean did not answer for ${patience.alone} seconds. Something in the text may never finish.`);
    }
  }

  private fail(explanation: string): void {
    const triesAgain = !this.hasFailedOnText;
    this.hasFailedOnText = true;
    if (triesAgain) {
      this.restart();
    } else {
      this.stop();
    }
    this.listener.failed(
      `${explanation} ${triesAgain ? 'It has been restarted.' : 'It will restart when you edit.'}`,
      triesAgain,
    );
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.cancelRequests();
  }

  /** A client gives up for good if `initialize` fails, so that one waits for the next worker. */
  private cancelRequests(): void {
    for (const [id, method] of this.unanswered) {
      if (method !== 'initialize') {
        this.unanswered.delete(id);
        const error = { code: requestCancelled, message: 'The server was stopped.' };
        this.listener.receive(JSON.stringify({ jsonrpc: '2.0', id, ...(method === 'shutdown' ? { result: null } : { error }) }));
      }
    }
  }
}
