import { execFile } from 'node:child_process';
import { chmod } from 'node:fs/promises';
import { homedir } from 'node:os';
import * as path from 'node:path';
import { promisify } from 'node:util';

/** The server to run: the one that the user chose, or else the extension's own. It rejects with what to do about it. */
export async function findServer(chosen: string, extension: string, workspace: string | undefined): Promise<string> {
  const command = chosen ? expand(chosen, workspace) : await bundled(extension);
  const problem = await problemWith(command);
  if (problem === undefined) {
    return command;
  }
  const remedy = chosen
    ? 'Correct the setting tinylean.server.path, or clear it to use the server that comes with the extension.'
    : `Install the build of the extension for ${process.platform}-${process.arch}, or set tinylean.server.path to a tinylean executable.`;
  throw new Error(`The TinyLean server cannot start: ${command} ${problem}. ${remedy}`);
}

/** A bare name is left for the system to find on the PATH. */
function expand(chosen: string, workspace: string | undefined): string {
  return path.basename(chosen) === chosen ? chosen : path.resolve(workspace ?? '', chosen.replace(/^~(?=[/\\])/, homedir));
}

async function bundled(extension: string): Promise<string> {
  const command = path.join(extension, 'dist', 'server', process.platform === 'win32' ? 'tinylean.exe' : 'tinylean');
  // A package made on Windows has no file modes. If this fails and matters, running the file says so.
  await chmod(command, 0o755).catch(() => undefined);
  return command;
}

async function problemWith(command: string): Promise<string | undefined> {
  try {
    await promisify(execFile)(command, ['--version'], { timeout: 30_000 });
    return undefined;
  } catch (error) {
    const { code, stderr } = error as { code?: string | number | null; stderr?: string };
    const complaint = stderr?.trim().replace(/\s+/g, ' ').slice(0, 200);
    switch (code) {
      case 'ENOENT':
        return 'does not exist';
      case 'EACCES':
        return 'is not executable';
      default:
        return complaint ? `says "${complaint}"` : `failed (${code ?? 'it was stopped'})`;
    }
  }
}
