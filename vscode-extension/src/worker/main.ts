// The script of the server's web worker. It starts .NET, and supplies the functions that TinyLean.Browser's Worker imports.
import { dotnet } from 'dotnet.js';
import * as native from 'dotnet.native.js';
import * as runtime from 'dotnet.runtime.js';
import { unpack } from './archive';
import { heartbeatMilliseconds, type Report } from '../web/messages';

const inbox: string[] = [];
let deliver: ((message: string) => void) | undefined;

// With a handler in `onmessage`, .NET would take this worker for one of its own threads.
addEventListener('message', ({ data }: MessageEvent<Blob | string>) => {
  if (typeof data !== 'string') {
    serve(data).catch(die);
  } else if (deliver) {
    deliver(data);
    deliver = undefined;
  } else {
    inbox.push(data);
  }
});
addEventListener('unhandledrejection', ({ reason }) => die(reason));
setInterval(() => report({ kind: 'alive' }), heartbeatMilliseconds);

async function serve(archive: Blob): Promise<void> {
  const files = await unpack(archive);
  const instance = await dotnet
    .withModuleConfig({
      onAbort: die,
      onConfigLoaded({ resources }) {
        [...resources.coreAssembly, ...resources.assembly].forEach((asset) => (asset.buffer = files.get(asset.name)));
        resources.jsModuleNative.forEach((asset) => (asset.moduleExports = native as object));
        resources.jsModuleRuntime.forEach((asset) => (asset.moduleExports = runtime as object));
        for (const asset of resources.wasmNative) {
          const response = new Response(files.get(asset.name), { headers: { 'Content-Type': 'application/wasm' } });
          asset.pendingDownload = { name: asset.name, url: asset.name, response: Promise.resolve(response) };
        }
      },
    })
    .create();
  instance.setModuleImports('worker', {
    receive,
    nextTurn,
    send: (message: string) => postMessage(message),
    log: (text: string) => report({ kind: 'log', text }),
  });
  await instance.runMain();
}

function receive(): Promise<string> {
  const message = inbox.shift();
  return message === undefined ? new Promise((resolve) => (deliver = resolve)) : Promise.resolve(message);
}

/** Unlike a timer, a message to oneself has no least delay, and it queues behind those from the page. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
  });
}

function die(reason: unknown): void {
  report({ kind: 'died', reason: reason instanceof Error ? reason.message : String(reason) });
}

function report(news: Report): void {
  postMessage(news);
}
