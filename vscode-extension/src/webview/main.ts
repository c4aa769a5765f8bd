// The goal view's page in VS Code.
import type { Page } from '../goals/model';
import { GoalScreen } from './screen';

const host = acquireVsCodeApi<string[]>();
const collapsed = () => host.getState() ?? [];
const screen = new GoalScreen(document.body, (event) => host.postMessage(event), {
  has: (title) => collapsed().includes(title),
  add: (title) => host.setState([...new Set([...collapsed(), title])]),
  delete: (title) => host.setState(collapsed().filter((other) => other !== title)),
});

window.addEventListener('message', ({ data }: MessageEvent<Page>) => screen.show(data));
host.postMessage({ kind: 'ready' });
