import * as vscode from 'vscode';

/** The settings that the extension reads itself. The server fetches its own. */
interface Settings {
  'abbreviations.enabled': boolean;
  'goalView.autoOpen': boolean;
  markdown: 'auto' | 'on' | 'off';
  'server.path': string;
  'trace.server': 'off' | 'messages' | 'verbose';
}

export function setting<Name extends keyof Settings>(name: Name): Settings[Name] | undefined {
  return vscode.workspace.getConfiguration('tinylean').get(name);
}

export function onSettingChanged(name: keyof Settings, listener: () => unknown): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(`tinylean.${name}`) && listener());
}
