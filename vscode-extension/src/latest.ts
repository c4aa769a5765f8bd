import * as vscode from 'vscode';

/** Runs a job a moment after it was last asked for, and cancels the run before. A burst of events then costs one request. */
export class Latest implements vscode.Disposable {
  private timer: NodeJS.Timeout | undefined;
  private run: vscode.CancellationTokenSource | undefined;

  constructor(
    private readonly milliseconds: number,
    private readonly job: (token: vscode.CancellationToken) => Promise<void>,
  ) {}

  readonly schedule = (): void => {
    this.dispose();
    const run = (this.run = new vscode.CancellationTokenSource());
    this.timer = setTimeout(() => void this.job(run.token), this.milliseconds);
  };

  dispose(): void {
    clearTimeout(this.timer);
    this.run?.cancel();
  }
}
