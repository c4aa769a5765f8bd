import { heartbeatMilliseconds, type Report } from './messages';
import type { Launch } from './supervisor';

/** The server's two files, in the folder `server` of the playground and `dist/server` of the web extension. */
export const serverFiles = { script: 'worker.js', archive: 'server.bin' };

/** @param download Gives one of the server's files. It is asked again only after it has failed. */
export function launchFrom(download: (name: string) => Promise<Blob>): Launch {
  let files: Promise<[string, Blob]> | undefined;
  return (hear) => {
    // The script runs from memory, so that a restart needs no network.
    files ??= Promise.all([download(serverFiles.script).then(addressOf), download(serverFiles.archive)]);

    // A slow download is no sign of a stuck worker.
    const heartbeat = setInterval(() => hear({ kind: 'alive' }), heartbeatMilliseconds);
    const worker = files
      .then(([script, archive]) => {
        const started = new Worker(script);
        started.onmessage = ({ data }: MessageEvent<string | Report>) => hear(data);
        started.onerror = ({ message }) => hear({ kind: 'died', reason: message || 'its worker could not start' });
        started.postMessage(archive);
        return started;
      })
      .catch((error: unknown) => {
        files = undefined;
        hear({ kind: 'died', reason: `it could not be loaded (${error instanceof Error ? error.message : String(error)})` });
      })
      .finally(() => clearInterval(heartbeat));
    return {
      postMessage: (message) => void worker.then((started) => started?.postMessage(message)),
      terminate: () => void worker.then((started) => started?.terminate()),
    };
  };
}

function addressOf(script: Blob): string {
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}
