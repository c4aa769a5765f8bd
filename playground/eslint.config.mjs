export { default } from '../vscode-extension/eslint.config.mjs';
